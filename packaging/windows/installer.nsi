; The installer for Windows. scripts/windows/package defines VERSION, FILES, PICTURE and RESULT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
Name "Veneer ${VERSION}"
OutFile "${RESULT}"
BrandingText "Veneer"
ShowInstDetails show
AllowSkipFiles off

; Exit statuses, which are all that a silent run tells. NSIS has 1 and 2 for a cancelled or failed one.
!define GIMP_IS_RUNNING 3
!define GIMP_IS_MISSING 4
!define GIMP_IS_FROM_STORE 5
!define GIMP_IS_FOR_OTHER_PROCESSOR 6

!define MODULES "$LOCALAPPDATA\gegl-0.4\plug-ins"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Veneer"

!include LogicLib.nsh
!include MUI2.nsh
!include gimp.nsh
!include fitting_gimp.nsh
!insertmacro GIMP_FUNCTIONS ""
!insertmacro GIMP_FUNCTIONS "un."

Var Folders
Var Manual

!define MUI_WELCOMEFINISHPAGE_BITMAP "${PICTURE}"
!define MUI_WELCOMEPAGE_TITLE "Veneer ${VERSION} for GIMP 3"
!define MUI_WELCOMEPAGE_TEXT "Veneer turns photos and lettering into foil, agate, engravings, sand and \
  cloth.$\n$\nIt is free software under the GPL, version 3 or later, and comes with no warranty.$\n$\nIt \
  will be installed for you alone, in:$Folders"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "Veneer is installed"
!define MUI_FINISHPAGE_TEXT "Start GIMP, open a photo, and look under Filters > Artistic > Veneer."
!define MUI_FINISHPAGE_SHOWREADME "$Manual\docs\first-picture.html"
!define MUI_FINISHPAGE_SHOWREADME_TEXT "Show how to make a first picture"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Veneer will be removed from GIMP. Your own presets are kept."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Veneer
VIAddVersionKey FileDescription "Veneer's installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "The Veneer authors"

; Only Veneer's own files go, since users may have put ffmpeg beside them.
!macro REMOVE_PLUG_IN
  Delete "$R0\plug-ins\veneer\veneer.exe"
  RMDir /r "$R0\plug-ins\veneer\licences"
  RMDir /r "$R0\plug-ins\veneer\locale"
  RMDir /r "$R0\plug-ins\veneer\manual"
  RMDir "$R0\plug-ins\veneer"
!macroend

!macro REMOVE_MODULE
  Delete "${MODULES}\veneer-gegl.dll"
  RMDir /r "${MODULES}\veneer-locale"
!macroend

Function NoteFolder
  StrCpy $Folders "$Folders$\n$R0"
FunctionEnd

; GIMP brings over an older version's settings only if its folder is not there yet, so none is made.
Function .onInit
  StrCpy $INSTDIR "$LOCALAPPDATA\Programs\Veneer"
  Call RequireFittingGimp
  !insertmacro EACH_GIMP_FOLDER "" NoteFolder
  ${If} $Folders == ""
    !insertmacro REFUSE ${GIMP_IS_MISSING} "GIMP 3 was not found. Install it from gimp.org, start it once, \
      close it, and run this installer again."
  ${EndIf}
FunctionEnd

Function InstallPlugIn
  !insertmacro REMOVE_PLUG_IN
  SetOutPath "$R0\plug-ins\veneer"
  File /r "${FILES}/plug-ins/veneer/*"
  StrCpy $Manual "$OUTDIR\manual"
FunctionEnd

Section
  Call RequireGimpClosed
  !insertmacro EACH_GIMP_FOLDER "" InstallPlugIn
  !insertmacro REMOVE_MODULE
  SetOutPath "${MODULES}"
  File /r "${FILES}/gegl/*"
  SetOutPath "$INSTDIR"
  File "${FILES}/bin/veneer-batch.exe"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; The prompt has the command on its PATH, so the user's own PATH can be left alone.
  SetOutPath "$PROFILE"
  CreateDirectory "$SMPROGRAMS\Veneer"
  CreateShortcut "$SMPROGRAMS\Veneer\Veneer Manual.lnk" "$Manual\README.html"
  CreateShortcut "$SMPROGRAMS\Veneer\Veneer Command Prompt.lnk" "$SYSDIR\cmd.exe" \
    '/k set "PATH=$INSTDIR;%PATH%" & veneer-batch --help'

  WriteRegStr HKCU "${LISTING}" DisplayName "Veneer for GIMP"
  WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTING}" Publisher "The Veneer authors"
  WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${LISTING}" NoModify 1
  WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

Function un.RemovePlugIn
  !insertmacro REMOVE_PLUG_IN
FunctionEnd

Section Uninstall
  Call un.RequireGimpClosed
  !insertmacro EACH_GIMP_FOLDER "un." RemovePlugIn
  !insertmacro REMOVE_MODULE
  Delete "$SMPROGRAMS\Veneer\Veneer Manual.lnk"
  Delete "$SMPROGRAMS\Veneer\Veneer Command Prompt.lnk"
  RMDir "$SMPROGRAMS\Veneer"
  Delete "$INSTDIR\veneer-batch.exe"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${LISTING}"
SectionEnd
