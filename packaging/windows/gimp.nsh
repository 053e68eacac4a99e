; Finding the user's GIMP 3. The installer and the uninstaller each need their own copy of a function,
; so these are macros, and `un` is "un." or nothing.

!define STORE_PACKAGES "$LOCALAPPDATA\Packages\GIMP.*"

; Calls the function whose address is in $R9, with $R0 set to each folder 3.* in `parent`.
!macro EACH_SERIES parent
  FindFirst $R1 $R2 "${parent}\3.*"
  ${DoWhile} $R2 != ""
    StrCpy $R0 "${parent}\$R2"
    ${If} ${FileExists} "$R0\*.*"
      Call $R9
    ${EndIf}
    FindNext $R1 $R2
  ${Loop}
  FindClose $R1
!macroend

; Calls `function` with $R0 set to each of the user's GIMP 3 folders. It must keep $R0 to $R9.
!macro EACH_GIMP_FOLDER un function
  GetFunctionAddress $R9 ${un}${function}
  Call ${un}EachGimpFolder
!macroend

!macro GIMP_FUNCTIONS un
  Function ${un}EachGimpFolder
    !insertmacro EACH_SERIES "$APPDATA\GIMP"
    ; Veneer 1.2 went into the files that Windows keeps apart for the Microsoft Store's GIMP.
    !if "${un}" == "un."
      FindFirst $R3 $R4 "${STORE_PACKAGES}"
      ${DoWhile} $R4 != ""
        !insertmacro EACH_SERIES "$LOCALAPPDATA\Packages\$R4\LocalCache\Roaming\GIMP"
        FindNext $R3 $R4
      ${Loop}
      FindClose $R3
    !endif
    ReadEnvStr $R0 GIMP3_DIRECTORY
    ${If} $R0 != ""
      ${IfNot} ${FileExists} "$R0\*.*"
        StrCpy $R0 "$PROFILE\$R0"
      ${EndIf}
      ${If} ${FileExists} "$R0\*.*"
        Call $R9
      ${EndIf}
    ${EndIf}
  FunctionEnd

  ; Sets $0 to 1 if a program such as gimp-3.0.exe or gimp-console-3.exe is running, or else to 0.
  Function ${un}FindRunningGimp
    !define /redef LIST_OF_PROCESSES 2
    !define /redef ENTRY_BYTES 568
    !define /redef NAME_OFFSET 44
    StrCpy $0 0
    System::Call 'kernel32::CreateToolhelp32Snapshot(i ${LIST_OF_PROCESSES}, i 0) p .r1'
    System::Alloc ${ENTRY_BYTES}
    Pop $2
    System::Call '*$2(i ${ENTRY_BYTES})'
    IntPtrOp $3 $2 + ${NAME_OFFSET}
    System::Call 'kernel32::Process32FirstW(p r1, p r2) i .r4'
    ${DoWhile} $4 <> 0
      System::Call '*$3(&w260 .r5)'
      StrCpy $6 $5 6
      StrCpy $7 $5 12
      ${If} $5 == "gimp.exe"
      ${OrIf} $6 == "gimp-3"
      ${OrIf} $7 == "gimp-console"
        StrCpy $0 1
      ${EndIf}
      System::Call 'kernel32::Process32NextW(p r1, p r2) i .r4'
    ${Loop}
    System::Free $2
    System::Call 'kernel32::CloseHandle(p r1)'
  FunctionEnd

  ; GIMP holds the live filters' file open. Only the user may close it, for it may have unsaved work.
  Function ${un}RequireGimpClosed
    again:
    Call ${un}FindRunningGimp
    ${If} $0 = 1
      MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
        "GIMP is running. Save your work, close GIMP, and click Retry." /SD IDCANCEL IDRETRY again
      SetErrorLevel ${GIMP_IS_RUNNING}
      Quit
    ${EndIf}
  FunctionEnd
!macroend
