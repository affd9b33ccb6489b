@echo off
rem Starts Edison Workbench from this checkout, and builds it first if the sources are newer.
setlocal
set "EDISON_ROOT=%~dp0"
set "JAR=%EDISON_ROOT%app\target\edison.jar"
set "ARCHIVE=%EDISON_ROOT%app\target\edison.jsa"
set "OPTIONS=%EDISON_ROOT%app\src\main\launcher\jvm.options"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
for %%M in (vm compiler sample-disks pdp11-panel app) do (
  call :newer "%%M\src\main" /S && goto build
  call :newer "%%M\pom.xml" && goto build
)
for %%F in (sample-disks\system sample-disks\examples docs) do call :newer "%%F" /S && goto build
call :newer pom.xml && goto build
goto run

:build
echo edison: building; the first time takes a minute or two 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%EDISON_ROOT%pom.xml" -pl app -am package <nul 1>&2
if errorlevel 1 (
  echo edison: the build failed 1>&2
  exit /b 2
)
if exist "%ARCHIVE%" del /f "%ARCHIVE%"
"%JAVA%" "@%OPTIONS%" "-XX:DumpLoadedClassList=%ARCHIVE%.list" -cp "%JAR%" edison.app.Rehearsal <nul >nul 2>&1
"%JAVA%" "@%OPTIONS%" -Xshare:dump "-XX:SharedClassListFile=%ARCHIVE%.list" "-XX:SharedArchiveFile=%ARCHIVE%" -cp "%JAR%" >nul 2>&1

:run
"%JAVA%" "@%OPTIONS%" "-XX:SharedArchiveFile=%ARCHIVE%" -cp "%JAR%" edison.app.Main %*
exit /b %errorlevel%

rem Succeeds if a file is newer than the jar: xcopy /L /D lists just those, and copies nothing.
:newer
xcopy "%EDISON_ROOT%%~1" "%JAR%" /L /D /Y %2 <nul 2>nul | findstr /c:"\\" >nul
exit /b %errorlevel%
