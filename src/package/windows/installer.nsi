; The per-user installer. The script "build" beside it defines STAGE, VERSION, INSTALLER and COMPRESSION.
; It writes only under HKCU, and never deletes from the user's Obrazac folder, which holds keys, settings and layouts.

Target amd64-unicode
Name "Obrazac"
OutFile "${INSTALLER}"
BrandingText "Obrazac ${VERSION}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor lzma
SetCompress ${COMPRESSION}

!define OUR_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Obrazac"
!define FILE_TYPES "Software\Classes\SystemFileAssociations"
!define OFFICE_ADDINS "Software\Microsoft\Office\16.0\WEF\Developer"

InstallDir "$LOCALAPPDATA\Programs\Obrazac"
InstallDirRegKey HKCU "${OUR_KEY}" InstallLocation

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh

!define MUI_ICON "${STAGE}/obrazac.ico"
!define MUI_UNICON "${STAGE}/obrazac.ico"
!define MUI_COMPONENTSPAGE_TEXT_TOP "$(choose)"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "$INSTDIR\obrazacw.exe"
!define MUI_FINISHPAGE_RUN_PARAMETERS "open"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(kept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_ALWAYSSHOW
!define MUI_LANGDLL_WINDOWTITLE "Obrazac"
!define MUI_LANGDLL_INFO "Jezik / Језик / Language"
!insertmacro MUI_LANGUAGE SerbianLatin
!insertmacro MUI_LANGUAGE Serbian
!insertmacro MUI_LANGUAGE Croatian
!insertmacro MUI_LANGUAGE Slovenian
!insertmacro MUI_LANGUAGE English
!include texts.nsh

; Runs a command without a window, and leaves its exit status in $0.
!macro Run command
  nsExec::ExecToLog `${command}`
  Pop $0
!macroend

!macro ForEachAction do
  !insertmacro ${do} .xlsx compute
  !insertmacro ${do} .xlsx audit
  !insertmacro ${do} .xlsm compute
  !insertmacro ${do} .xlsm audit
  !insertmacro ${do} .xls compute
  !insertmacro ${do} .xls audit
  !insertmacro ${do} .ods compute
  !insertmacro ${do} .ods audit
  !insertmacro ${do} .gsi compute
  !insertmacro ${do} .sdr compute
  !insertmacro ${do} .raw compute
  !insertmacro ${do} .m5 compute
  !insertmacro ${do} .jxl compute
  !insertmacro ${do} .gt7 compute
  !insertmacro ${do} .rw5 compute
  !insertmacro ${do} .210 compute
  !insertmacro ${do} .dat compute
  !insertmacro ${do} .pdf verify
!macroend

; An action under SystemFileAssociations is offered whichever program opens the type.
!macro AddAction type action
  StrCpy $0 "${FILE_TYPES}\${type}\shell\Obrazac.${action}"
  WriteRegStr HKCU $0 "" "Obrazac: $(${action})"
  WriteRegStr HKCU $0 Icon "$INSTDIR\obrazacw.exe"
  ; Nor does a double click choose it where no program opens the type.
  WriteRegStr HKCU $0 NeverDefault ""
  WriteRegStr HKCU "$0\command" "" '"$INSTDIR\obrazacw.exe" open --action ${action} "%1"'
!macroend

!macro RemoveAction type action
  DeleteRegKey HKCU "${FILE_TYPES}\${type}\shell\Obrazac.${action}"
  DeleteRegKey /ifempty HKCU "${FILE_TYPES}\${type}\shell"
  DeleteRegKey /ifempty HKCU "${FILE_TYPES}\${type}"
!macroend

!include addins.nsh

Function RemoveEarlierRelease
  ReadRegStr $1 HKCU "${OUR_KEY}" InstallLocation
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\uninstall.exe"
    ; With _?= the uninstaller runs in place, so that it can be waited for.
    ExecWait '"$1\uninstall.exe" /S /UPGRADE _?=$1' $0
    ${If} $0 != 0
      MessageBox MB_ICONSTOP "$(stillRunning)" /SD IDOK
      Abort
    ${EndIf}
    Delete "$1\uninstall.exe"
    RMDir $1
  ${EndIf}
FunctionEnd

; Without the archive Obrazac only starts more slowly, so a failure is passed over.
Function MakeClassArchive
  DetailPrint "$(preparing)"
  System::Call 'kernel32::SetEnvironmentVariable(t "OBRAZAC_JAVA_OPTS", t "-Xshare:dump -XX:SharedClassListFile=classes.list")'
  !insertmacro Run '"$INSTDIR\obrazac.exe"'
  System::Call 'kernel32::SetEnvironmentVariable(t "OBRAZAC_JAVA_OPTS", p 0)'
FunctionEnd

Section "$(program)" ProgramSection
  SectionIn RO
  Call RemoveEarlierRelease
  SetOutPath $INSTDIR
  File /r "${STAGE}/app/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${OUR_KEY}" DisplayName "Obrazac"
  WriteRegStr HKCU "${OUR_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${OUR_KEY}" DisplayIcon "$INSTDIR\obrazacw.exe"
  WriteRegStr HKCU "${OUR_KEY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${OUR_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${OUR_KEY}" InstallerLanguage $LANGUAGE
  WriteRegDWORD HKCU "${OUR_KEY}" NoModify 1
  WriteRegDWORD HKCU "${OUR_KEY}" NoRepair 1

  Call MakeClassArchive
  !insertmacro Run '"$INSTDIR\obrazac.exe" --version'
  ${If} $0 != 0
    MessageBox MB_ICONSTOP "$(cannotStart)" /SD IDOK
    Abort
  ${EndIf}

  CreateShortcut "$SMPROGRAMS\Obrazac.lnk" "$INSTDIR\obrazacw.exe" "open"
  !insertmacro ForEachAction AddAction
SectionEnd

Section /o "$(excel)" ExcelSection
  Call AddExcelPane
SectionEnd

Section /o "$(calc)" CalcSection
  Call AddCalcExtension
SectionEnd

; An add-in that an earlier installation set up goes when its box is cleared.
Section
  ${IfNot} ${SectionIsSelected} ${ExcelSection}
    !insertmacro RemoveExcelPane
  ${EndIf}
  ${IfNot} ${SectionIsSelected} ${CalcSection}
    !insertmacro RemoveCalcExtension
  ${EndIf}
SectionEnd

!insertmacro MUI_FUNCTION_DESCRIPTION_BEGIN
  !insertmacro MUI_DESCRIPTION_TEXT ${ProgramSection} "$(programHint)"
  !insertmacro MUI_DESCRIPTION_TEXT ${ExcelSection} "$(excelHint)"
  !insertmacro MUI_DESCRIPTION_TEXT ${CalcSection} "$(calcHint)"
!insertmacro MUI_FUNCTION_DESCRIPTION_END

!macro RecallLanguage
  ReadRegStr $0 HKCU "${OUR_KEY}" InstallerLanguage
  ${If} $0 != ""
    StrCpy $LANGUAGE $0
  ${EndIf}
!macroend

; An add-in's box is ticked by the switch of its name, or by an earlier installation's consent.
!macro RecallConsent name section
  ReadRegStr $0 HKCU "${OUR_KEY}" ${name}
  ClearErrors
  ${GetOptions} $CMDLINE "/${name}" $1
  ${IfNot} ${Errors}
  ${OrIf} $0 != ""
    !insertmacro SelectSection ${section}
  ${EndIf}
!macroend

Function .onInit
  !insertmacro RecallLanguage
  ${GetOptions} $CMDLINE "/LANG=" $0
  ${If} $0 == "sr-Latn"
    StrCpy $LANGUAGE ${LANG_SERBIANLATIN}
  ${ElseIf} $0 == "sr-Cyrl"
    StrCpy $LANGUAGE ${LANG_SERBIAN}
  ${ElseIf} $0 == "hr"
    StrCpy $LANGUAGE ${LANG_CROATIAN}
  ${ElseIf} $0 == "sl"
    StrCpy $LANGUAGE ${LANG_SLOVENIAN}
  ${ElseIf} $0 == "en"
    StrCpy $LANGUAGE ${LANG_ENGLISH}
  ${Else}
    !insertmacro MUI_LANGDLL_DISPLAY
  ${EndIf}

  !insertmacro RecallConsent Excel ${ExcelSection}
  !insertmacro RecallConsent Calc ${CalcSection}
  Call FindLibreOffice
  ${If} $0 == ""
    SectionSetFlags ${CalcSection} ${SF_RO}
  ${EndIf}
FunctionEnd

Function un.onInit
  !insertmacro RecallLanguage
FunctionEnd

; A program that runs can be neither written nor deleted. The server's process may outlast "quit" by a moment.
Function un.AwaitEnd
  Pop $2
  ${For} $1 1 40
    ClearErrors
    ${If} ${FileExists} $2
      FileOpen $0 $2 a
      FileClose $0
    ${EndIf}
    ${IfNot} ${Errors}
      Return
    ${EndIf}
    Sleep 500
  ${Next}
  MessageBox MB_ICONSTOP "$(stillRunning)" /SD IDOK
  Abort
FunctionEnd

Section Uninstall
  !insertmacro Run '"$INSTDIR\obrazac.exe" quit'
  Push "$INSTDIR\obrazac.exe"
  Call un.AwaitEnd
  Push "$INSTDIR\obrazacw.exe"
  Call un.AwaitEnd

  !insertmacro ForEachAction RemoveAction
  Delete "$SMPROGRAMS\Obrazac.lnk"

  ; An upgrade leaves the add-ins to the new installer, so that Windows does not ask about the certificate twice.
  ClearErrors
  ${GetOptions} $CMDLINE "/UPGRADE" $0
  ${If} ${Errors}
    !insertmacro RemoveExcelPane
    !insertmacro RemoveCalcExtension
    DeleteRegKey HKCU "${OUR_KEY}"
  ${EndIf}

  !insertmacro DeleteAddinFiles
  Delete "$INSTDIR\classes.jsa"
  !include "${STAGE}/delete-files.nsh"
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
SectionEnd
