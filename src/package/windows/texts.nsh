; The installer's and the menus' own texts. NSIS has those of its standard pages.

!macro Text name english latin cyrillic
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_SERBIANLATIN} "${latin}"
  LangString ${name} ${LANG_SERBIAN} "${cyrillic}"
!macroend

!insertmacro Text compute "Compute" "Izračunaj" "Израчунај"
!insertmacro Text audit "Audit" "Pregledaj" "Прегледај"
!insertmacro Text verify "Verify" "Proveri" "Провери"

!insertmacro Text choose \
  "Obrazac is installed for you alone, and needs no administrator. The add-ins are optional: a right-click on a workbook works beside every Excel." \
  "Obrazac se instalira samo za vas, bez administratora. Dodaci nisu obavezni: desni klik na radnu svesku radi uz svaki Excel." \
  "Obrazac се инсталира само за вас, без администратора. Додаци нису обавезни: десни клик на радну свеску ради уз сваки Excel."

!insertmacro Text program "Obrazac" "Obrazac" "Obrazac"
!insertmacro Text programHint \
  "The program with its own Java, an entry in the Start menu, and Compute, Audit and Verify in the right-click menu." \
  "Program sa sopstvenom Javom, stavka u meniju Start i komande Izračunaj, Pregledaj i Proveri na desni klik." \
  "Програм са сопственом Јавом, ставка у менију Старт и команде Израчунај, Прегледај и Провери на десни клик."

!insertmacro Text excel "Pane in Excel" "Okno u Excelu" "Окно у Excel-у"
!insertmacro Text excelHint \
  "For Microsoft 365, and Excel 2021 or later. Windows will ask you to trust the certificate “Obrazac localhost”, which serves this computer only." \
  "Za Microsoft 365 i Excel 2021 ili noviji. Windows će tražiti da prihvatite sertifikat „Obrazac localhost“, koji važi samo za ovaj računar." \
  "За Microsoft 365 и Excel 2021 или новији. Windows ће тражити да прихватите сертификат „Obrazac localhost“, који важи само за овај рачунар."
!insertmacro Text excelFailed \
  "The pane in Excel was not set up, because its certificate was not accepted. Obrazac works without it. To try again, run this installer again." \
  "Okno u Excelu nije podešeno, jer njegov sertifikat nije prihvaćen. Obrazac radi i bez njega. Za novi pokušaj ponovo pokrenite instalaciju." \
  "Окно у Excel-у није подешено, јер његов сертификат није прихваћен. Obrazac ради и без њега. За нови покушај поново покрените инсталацију."

!insertmacro Text calc "Menu in LibreOffice Calc" "Meni u LibreOffice Calcu" "Мени у LibreOffice Calc-у"
!insertmacro Text calcHint \
  "Adds the Obrazac extension to LibreOffice, if that is installed. Close LibreOffice first." \
  "Dodaje proširenje Obrazac u LibreOffice, ako je on instaliran. Prethodno zatvorite LibreOffice." \
  "Додаје проширење Obrazac у LibreOffice, ако је он инсталиран. Претходно затворите LibreOffice."
!insertmacro Text calcFailed \
  "LibreOffice did not take the extension. Obrazac works without it. To try again, close LibreOffice and run this installer again." \
  "LibreOffice nije prihvatio proširenje. Obrazac radi i bez njega. Za novi pokušaj zatvorite LibreOffice i ponovo pokrenite instalaciju." \
  "LibreOffice није прихватио проширење. Obrazac ради и без њега. За нови покушај затворите LibreOffice и поново покрените инсталацију."

!insertmacro Text preparing "Preparing a faster start…" "Priprema bržeg pokretanja…" "Припрема бржег покретања…"
!insertmacro Text cannotStart \
  "Obrazac cannot start from the folder $INSTDIR. Install it again into a folder whose path has only English letters, such as C:\Obrazac." \
  "Obrazac ne može da se pokrene iz fascikle $INSTDIR. Instalirajte ga ponovo u fasciklu čija putanja ima samo engleska slova, na primer C:\Obrazac." \
  "Obrazac не може да се покрене из фасцикле $INSTDIR. Инсталирајте га поново у фасциклу чија путања има само енглеска слова, на пример C:\Obrazac."
!insertmacro Text stillRunning \
  "Obrazac is still running. Let it finish or quit it, and try again." \
  "Obrazac još radi. Sačekajte da završi ili ga zatvorite, pa pokušajte ponovo." \
  "Obrazac још ради. Сачекајте да заврши или га затворите, па покушајте поново."
!insertmacro Text kept \
  "Obrazac will be removed. Your keys, settings and layouts stay in $PROFILE\.obrazac." \
  "Obrazac će biti uklonjen. Vaši ključevi, podešavanja i rasporedi ostaju u $PROFILE\.obrazac." \
  "Obrazac ће бити уклоњен. Ваши кључеви, подешавања и распореди остају у $PROFILE\.obrazac."
