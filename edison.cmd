@echo off
rem Starts Edison Workbench from this checkout, and builds it first if the sources are newer.
setlocal
set "EDISON_ROOT=%~dp0"
set "JAR=%EDISON_ROOT%app\target\edison.jar"
set "ARCHIVE=%EDISON_ROOT%app\target\edison.jsa"
set "UNFINISHED=%EDISON_ROOT%target\build.unfinished"
set "OPTIONS=%EDISON_ROOT%app\src\main\launcher\jvm.options"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
if exist "%UNFINISHED%" goto build
set "SOURCES='pom.xml','*/pom.xml','*/src/main','sample-disks/system','sample-disks/examples','docs'"
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:EDISON_ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; foreach ($source in Get-Item %SOURCES%) { $files = @($source); if ($source.PSIsContainer) { $files += Get-ChildItem -LiteralPath $source.FullName -Recurse }; foreach ($file in $files) { if ($file.LastWriteTime -gt $built) { exit 1 } } }; exit 0" <nul
if not errorlevel 1 goto run

:build
echo edison: building; the first time takes a minute or two 1>&2
if not exist "%EDISON_ROOT%target" mkdir "%EDISON_ROOT%target"
type nul >"%UNFINISHED%"
call mvn -B -q -Dquick -Dmaven.test.skip -f "%EDISON_ROOT%pom.xml" -pl app -am package <nul 1>&2
if errorlevel 1 (
  echo edison: the build failed 1>&2
  exit /b 2
)
del "%UNFINISHED%"
if exist "%ARCHIVE%" del /f "%ARCHIVE%"
"%JAVA%" "@%OPTIONS%" "-XX:DumpLoadedClassList=%ARCHIVE%.list" -cp "%JAR%" edison.app.TrainingRun <nul >nul 2>&1
"%JAVA%" "@%OPTIONS%" -Xshare:dump "-XX:SharedClassListFile=%ARCHIVE%.list" "-XX:SharedArchiveFile=%ARCHIVE%" -cp "%JAR%" >nul 2>&1

:run
"%JAVA%" "@%OPTIONS%" "-XX:SharedArchiveFile=%ARCHIVE%" -cp "%JAR%" edison.app.Main %*
exit /b %errorlevel%
