@echo off
rem Runs Spillover from an unpacked archive. Needs only Java 17 or later.
setlocal EnableExtensions DisableDelayedExpansion

set "SPILLOVER_JAVA=java"
if defined JAVA_HOME set "SPILLOVER_JAVA=%JAVA_HOME%\bin\java"
rem This prints "openjdk 17.0.15+6" without starting a JVM. Java 8 prints nothing.
set "SPILLOVER_JAVA_MAJOR=0"
for /f "tokens=2 delims=.+- " %%v in ('call "%SPILLOVER_JAVA%" --full-version 2^>nul') do set "SPILLOVER_JAVA_MAJOR=%%v"
if %SPILLOVER_JAVA_MAJOR% lss 17 (
  echo Spillover needs Java 17 or later. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)

rem Output is UTF-8, so the console is too until the command ends.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "SPILLOVER_CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%SPILLOVER_JAVA%" "@%~dp0lib\cli\java.options" %SPILLOVER_JAVA_OPTS% -jar "%~dp0lib\cli\spillover-cli.jar" %*
set "SPILLOVER_STATUS=%ERRORLEVEL%"
chcp %SPILLOVER_CODE_PAGE% >nul <nul
exit /b %SPILLOVER_STATUS%
