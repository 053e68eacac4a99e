; Refuses the kinds of GIMP that cannot run Veneer, though they have a folder for plug-ins.

!define GIMPS_LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\GIMP-3_is1"
!define MACHINE_X64 0x8664

!macro REFUSE status text
  MessageBox MB_OK|MB_ICONEXCLAMATION "${text}" /SD IDOK
  SetErrorLevel ${status}
  Quit
!macroend

; Sets $1 to the processor that the program or library $0 is for, or to nothing if it cannot be read.
Function ReadMachine
  !define HEADER_LINK_OFFSET 60
  StrCpy $1 ""
  FileOpen $2 $0 r
  ${If} $2 != ""
    FileSeek $2 ${HEADER_LINK_OFFSET}
    FileReadWord $2 $3
    IntOp $3 $3 + 4
    FileSeek $2 $3
    FileReadWord $2 $1
    FileClose $2
  ${EndIf}
FunctionEnd

Function RequireFittingGimp
  ReadRegStr $4 HKCU "${GIMPS_LISTING}" InstallLocation
  ${If} $4 == ""
    ReadRegStr $4 HKLM "${GIMPS_LISTING}" InstallLocation
  ${EndIf}

  ; On Windows for ARM this installer runs, but GIMP's own installer has put ARM libraries there.
  StrCpy $0 "$4\bin\libgimp-3.0-0.dll"
  Call ReadMachine
  ${If} $1 != ""
  ${AndIf} $1 <> ${MACHINE_X64}
    !insertmacro REFUSE ${GIMP_IS_FOR_OTHER_PROCESSOR} "Your GIMP is made for another processor, such as \
      ARM, and this Veneer is for 64-bit Intel and AMD. Use it on such a computer, or build it from its source."
  ${EndIf}

  FindFirst $0 $1 "${STORE_PACKAGES}"
  FindClose $0
  ${If} $1 != ""
    ReadEnvStr $0 GIMP3_DIRECTORY
    ${If} "$4$0" == ""
      !insertmacro REFUSE ${GIMP_IS_FROM_STORE} "The Microsoft Store's GIMP cannot run plug-ins such as \
        Veneer. Uninstall it, install GIMP from gimp.org, and run this installer again. Your settings are kept."
    ${EndIf}
    ; The two share one folder.
    MessageBox MB_OKCANCEL|MB_ICONEXCLAMATION "You also have the Microsoft Store's GIMP. It cannot run Veneer, \
      and will show error 0xc0000022 at each start. Use the GIMP from gimp.org, and uninstall the other." \
      /SD IDOK IDOK +2
    Quit
  ${EndIf}
FunctionEnd
