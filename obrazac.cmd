@echo off
rem Runs Obrazac from the unpacked zip, or from a clone, which it first builds if the sources are newer than the jar.
setlocal
set "OBRAZAC_ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1 <nul
if errorlevel 1 goto nojava
rem Java knows this option from release 17 on.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 <nul
if errorlevel 1 goto oldjava

set "JAR=%~dp0obrazac.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\obrazac.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:OBRAZAC_ROOT; $built = (Get-Item target\obrazac.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse -File src\main, templates) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building Obrazac... 1>&2
pushd "%OBRAZAC_ROOT%"
call mvn -B -q -Dquick "-Dmaven.test.skip=true" "-Dmaven.jar.forceCreation=true" "-Dpackage.goal=libraries" package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" (
  echo The build failed. It needs JDK 17 or later, and Maven. 1>&2
  exit /b 2
)

:run
if not exist "%JAR%" goto nojar
rem Java reads its arguments in the system's code page, which may lack the folder's letters. The short name has none.
for %%j in ("%JAR%") do set "JAR=%%~sj"
rem The optimising compiler costs a job more than it gives back.
set "COMPILER=-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=5000 -XX:+AlwaysTenure"
if "%~1"=="serve" set "COMPILER="
if "%~1"=="open" set "COMPILER="
rem The arguments go round Java's command line, which would lose letters. Quotation marks here would undo the caller's.
set OBRAZAC_ARGUMENTS=%*
rem The program prints UTF-8.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:+UseParallelGC -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr %COMPILER% %OBRAZAC_JAVA_OPTS% -Dobrazac.arguments=OBRAZAC_ARGUMENTS -jar "%JAR%"
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul <nul
exit /b %STATUS%

:nojar
echo obrazac.jar is missing. Unpack the whole zip, and leave this launcher in it. 1>&2
exit /b 2

:nojava
echo Java was not found. 1>&2
goto remedy

:oldjava
echo The Java that was found is too old. 1>&2

:remedy
echo Obrazac needs Java 17 or later. Install it, for example from https://adoptium.net, or set JAVA_HOME to its folder. 1>&2
exit /b 2
