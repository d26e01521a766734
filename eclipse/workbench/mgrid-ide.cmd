@echo off
rem Starts the workbench. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
rem Arguments go to Eclipse, as in: mgrid-ide -data WORKSPACE
setlocal

set "MGRID_JAVA=java.exe"
if defined JAVA_HOME set "MGRID_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%MGRID_JAVA%" goto found
if not defined JAVA_HOME where /q java.exe && goto found
echo mgrid-ide: error: no java was found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 2

:found
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "MGRID_LAUNCHER=%%~ff"

set "MGRID_OUTPUT=%TEMP%\mgrid-ide-%RANDOM%%RANDOM%.txt"
set "MGRID_DATA="

rem Without Eclipse's native launcher, this script does the restarts. Status 23 asks for one as before.
rem Status 24 asks for one in the workspace that is the last line of Eclipse's output.
:run
"%MGRID_JAVA%" -Dosgi.instance.area.default=@user.home/mgrid-workspace --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %JAVA_OPTS% -jar "%MGRID_LAUNCHER%" %* %MGRID_DATA% >"%MGRID_OUTPUT%"
set MGRID_STATUS=%ERRORLEVEL%
if %MGRID_STATUS% equ 23 goto run
if %MGRID_STATUS% neq 24 goto done
for /f "usebackq delims=" %%l in ("%MGRID_OUTPUT%") do set MGRID_DATA=-data "%%l"
goto run

:done
type "%MGRID_OUTPUT%"
del "%MGRID_OUTPUT%"
exit /b %MGRID_STATUS%
