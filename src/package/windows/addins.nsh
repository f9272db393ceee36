; Sets up and removes the Excel pane and the Calc extension. The values Excel and Calc in OUR_KEY record which is set up.

; The manifest holds the user's secret, so it lies in the profile wherever the program is installed.
!define ADDINS "$LOCALAPPDATA\Obrazac\addin"

!macro DeleteAddinFiles
  Delete "${ADDINS}\obrazac.xml"
  Delete "${ADDINS}\obrazac.cer"
  Delete "${ADDINS}\obrazac.oxt"
  RMDir "${ADDINS}"
  RMDir "$LOCALAPPDATA\Obrazac"
!macroend

Function WriteAddinFiles
  ; Obrazac overwrites no file.
  !insertmacro DeleteAddinFiles
  !insertmacro Run '"$INSTDIR\obrazac.exe" addin --out "${ADDINS}"'
FunctionEnd

Function AddExcelPane
  Call WriteAddinFiles
  ${If} $0 == 0
    !insertmacro Run '"$SYSDIR\certutil.exe" -user -addstore Root "${ADDINS}\obrazac.cer"'
  ${EndIf}
  ${If} $0 == 0
    WriteRegStr HKCU "${OFFICE_ADDINS}" Obrazac "${ADDINS}\obrazac.xml"
    WriteRegStr HKCU "${OUR_KEY}" Excel "yes"
  ${Else}
    MessageBox MB_ICONEXCLAMATION "$(excelFailed)" /SD IDOK
  ${EndIf}
FunctionEnd

!macro RemoveExcelPane
  ReadRegStr $0 HKCU "${OUR_KEY}" Excel
  ${If} $0 != ""
    DeleteRegValue HKCU "${OFFICE_ADDINS}" Obrazac
    !insertmacro Run '"$SYSDIR\certutil.exe" -user -delstore Root "Obrazac localhost"'
    DeleteRegValue HKCU "${OUR_KEY}" Excel
  ${EndIf}
!macroend

; Leaves the folder of LibreOffice's programs in $0, or nothing.
Function FindLibreOffice
  !define LIBREOFFICE "Software\LibreOffice\UNO\InstallPath"
  ReadRegStr $0 HKCU "${LIBREOFFICE}" ""
  ${If} $0 == ""
    ReadRegStr $0 HKLM "${LIBREOFFICE}" ""
  ${EndIf}
  ${If} $0 == ""
    SetRegView 32
    ReadRegStr $0 HKLM "${LIBREOFFICE}" ""
    SetRegView default
  ${EndIf}
FunctionEnd

Function AddCalcExtension
  Call FindLibreOffice
  StrCpy $1 "$0\unopkg.com"
  Call WriteAddinFiles
  ${If} $0 == 0
    !insertmacro Run '"$1" add --force "${ADDINS}\obrazac.oxt"'
  ${EndIf}
  ${If} $0 == 0
    WriteRegStr HKCU "${OUR_KEY}" Calc $1
  ${Else}
    MessageBox MB_ICONEXCLAMATION "$(calcFailed)" /SD IDOK
  ${EndIf}
FunctionEnd

!macro RemoveCalcExtension
  ReadRegStr $1 HKCU "${OUR_KEY}" Calc
  ${If} $1 != ""
    !insertmacro Run '"$1" remove org.obrazac.calc'
    DeleteRegValue HKCU "${OUR_KEY}" Calc
  ${EndIf}
!macroend
