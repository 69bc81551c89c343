@echo off
rem Runs Spillover from an unpacked archive. Needs only Java 17 or later.
setlocal

set "SPILLOVER_JAVA=java"
if defined JAVA_HOME set "SPILLOVER_JAVA=%JAVA_HOME%\bin\java"
"%SPILLOVER_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Spillover needs Java 17 or later. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)

rem Output is UTF-8, so the console is too until the command ends.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "SPILLOVER_CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%SPILLOVER_JAVA%" -XX:+UseSerialGC -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %SPILLOVER_JAVA_OPTS% -jar "%~dp0lib\cli\spillover-cli.jar" %*
set "SPILLOVER_STATUS=%ERRORLEVEL%"
chcp %SPILLOVER_CODE_PAGE% >nul <nul
exit /b %SPILLOVER_STATUS%
