@echo off
rem Starts mgrid. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal

set "MGRID_JAVA=java.exe"
if defined JAVA_HOME set "MGRID_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%MGRID_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo mgrid: error: no java was found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
rem The optimising compiler cannot repay its work in a short command, or on code that runs only at
rem the start. So it is left out, or waits three times as long as usual.
set "MGRID_COMPILER=-XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000"
set "MGRID_COMPILER=%MGRID_COMPILER% -XX:Tier4CompileThreshold=45000 -XX:Tier4BackEdgeThreshold=120000"
rem The kernel's fused loops are of no use until they are optimised.
set "MGRID_COMPILER=%MGRID_COMPILER% -XX:CompileCommand=quiet"
set "MGRID_COMPILER=%MGRID_COMPILER% -XX:CompileCommand=CompileThresholdScaling,mgrid.FusedStep::*,0.01"
for %%c in (check format init) do if "%~1"=="%%c" set "MGRID_COMPILER=-XX:TieredStopAtLevel=1"
rem mgrid prints UTF-8, so the console is set to that, and then set back. chcp answers in the user's
rem language, as in "Aktive Codepage: 850.". It reads from nul, so that it takes none of mgrid's input.
set "MGRID_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "MGRID_CODE_PAGE=%%p"
if defined MGRID_CODE_PAGE chcp 65001 <nul >nul
"%MGRID_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %MGRID_COMPILER% %JAVA_OPTS% -jar "%~dp0..\lib\mgrid.jar" %*
set "MGRID_STATUS=%ERRORLEVEL%"
if defined MGRID_CODE_PAGE chcp %MGRID_CODE_PAGE% <nul >nul
exit /b %MGRID_STATUS%
