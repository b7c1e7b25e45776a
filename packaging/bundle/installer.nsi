; dmcdesk's installer: for one user, with no administrator. installer.py defines the names in capitals.
; It removes only what it put there, so it never touches records, wherever they are.

Target ${TARGET}
SetCompressor lzma
SetCompress ${COMPRESS}
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include WordFunc.nsh
!include x64.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\dmcdesk"
!define SHORTCUT "$SMPROGRAMS\dmcdesk.lnk"
!define DEMO_SHORTCUT "$SMPROGRAMS\dmcdesk demo.lnk"
!define PREVIOUS "$INSTDIR\previous-version"
!define OLDEST_BUILD 17763  ; Windows 10 version 1809, which Qt needs

; Exit statuses. NSIS has 1 for a cancelled installation and 2 for a failed one.
!define IN_USE 3
!define NEWER_INSTALLED 4
!define WINDOWS_TOO_OLD 5
!define FOLDER_TAKEN 6

Name "dmcdesk ${VERSION}"
OutFile "${SETUP}"
BrandingText "dmcdesk ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\dmcdesk"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "dmcdesk"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "dmcdesk setup"
VIAddVersionKey LegalCopyright "MIT licence"

!define MUI_ICON "${BUNDLE}\_internal\dmcdesk.ico"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${SIDE_PICTURE}"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_DIRECTORYPAGE_TEXT_TOP "dmcdesk is installed for you alone, and needs no administrator and no \
    network.$\n$\nAn older version in this folder is replaced. Your records and settings stay as they are."
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "dmcdesk is installed"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu, with a demo that needs no hardware."
!define MUI_FINISHPAGE_RUN "$INSTDIR\dmcdeskw.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Start dmcdesk"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "The program is removed. Your records, settings and backups stay."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Everything at the top of the installed folder.
!macro ForEachItem ACTION
    !insertmacro ${ACTION} _internal
    !insertmacro ${ACTION} licences
    !insertmacro ${ACTION} dmcdesk.exe
    !insertmacro ${ACTION} dmcdeskw.exe
    !insertmacro ${ACTION} LICENSE
    !insertmacro ${ACTION} NOTICES.md
    !insertmacro ${ACTION} uninstall.exe
!macroend

!macro Remove ITEM
    ${If} ${FileExists} "$INSTDIR\${ITEM}\*.*"
        RMDir /r "$INSTDIR\${ITEM}"
    ${Else}
        Delete "$INSTDIR\${ITEM}"
    ${EndIf}
!macroend

!macro SetAside ITEM
    ${If} ${FileExists} "$INSTDIR\${ITEM}"
        ClearErrors
        Rename "$INSTDIR\${ITEM}" "${PREVIOUS}\${ITEM}"
        ${If} ${Errors}
            Abort "$INSTDIR\${ITEM} is in use, so nothing was changed."
        ${EndIf}
    ${EndIf}
!macroend

!macro PutBack ITEM
    Rename "${PREVIOUS}\${ITEM}" "$INSTDIR\${ITEM}"
!macroend

!macro RefuseIfForeign ITEM
    ${If} ${FileExists} "$INSTDIR\${ITEM}"
        !insertmacro Refuse ${FOLDER_TAKEN} "$INSTDIR holds another program's files. Choose an empty folder."
    ${EndIf}
!macroend

!macro Refuse STATUS MESSAGE
    MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
    SetErrorLevel ${STATUS}
    Quit
!macroend

; A running dmcdesk is never ended: it may be writing to an electrometer.
!macro WaitUntilClosed PROGRAM
    ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "dmcdesk is running, or its folder is \
            read-only. Close it, then press Retry." /SD IDCANCEL IDCANCEL`
            SetErrorLevel ${IN_USE}
            Quit
        ${EndIf}
    ${Loop}
!macroend

Var IsExtracting

Function .onInit
    ${IfNot} ${RunningX64}
    ${OrIfNot} ${AtLeastBuild} ${OLDEST_BUILD}
        !insertmacro Refuse ${WINDOWS_TOO_OLD} "dmcdesk needs 64-bit Windows 10, version 1809 or later."
    ${EndIf}
    ReadRegStr $0 HKCU "${ENTRY}" DisplayVersion
    ${VersionCompare} $0 "${VERSION}" $1
    ${If} $1 == 1
        !insertmacro Refuse ${NEWER_INSTALLED} "dmcdesk $0 is installed, and this older version may not open \
            its records. To go back all the same, uninstall it first."
    ${EndIf}
FunctionEnd

Section
    ${IfNot} ${FileExists} "$INSTDIR\dmcdesk.exe"
    ${AndIfNot} ${FileExists} "$INSTDIR\_internal\dmcdesk\*.*"
    ${AndIfNot} ${FileExists} "${PREVIOUS}\*.*"
        !insertmacro ForEachItem RefuseIfForeign
    ${EndIf}
    !insertmacro WaitUntilClosed dmcdesk.exe
    !insertmacro WaitUntilClosed dmcdeskw.exe

    ; The old version is kept until the new one is whole, and none of its files is left among the new.
    SetOutPath "$INSTDIR"
    RMDir /r "${PREVIOUS}"
    CreateDirectory "${PREVIOUS}"
    !insertmacro ForEachItem SetAside
    StrCpy $IsExtracting yes
    File /r "${BUNDLE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    RMDir /r "${PREVIOUS}"

    SetOutPath "$DOCUMENTS"  ; where the shortcuts start
    CreateShortcut "${SHORTCUT}" "$INSTDIR\dmcdeskw.exe"
    CreateShortcut "${DEMO_SHORTCUT}" "$INSTDIR\dmcdeskw.exe" "--demo"
    WriteRegStr HKCU "${ENTRY}" DisplayName "dmcdesk"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\dmcdeskw.exe"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Function .onInstFailed
    SetOutPath "$INSTDIR"  ; the folder that was being filled cannot be removed while it is the current one
    ${If} $IsExtracting == yes
        !insertmacro ForEachItem Remove
    ${EndIf}
    !insertmacro ForEachItem PutBack
    RMDir "${PREVIOUS}"
FunctionEnd

Section Uninstall
    !insertmacro WaitUntilClosed dmcdesk.exe
    !insertmacro WaitUntilClosed dmcdeskw.exe
    !insertmacro ForEachItem Remove
    RMDir /r "${PREVIOUS}"
    RMDir "$INSTDIR"
    ; A later installation in another folder has taken the shortcuts and the entry over.
    ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
        Delete "${SHORTCUT}"
        Delete "${DEMO_SHORTCUT}"
        DeleteRegKey HKCU "${ENTRY}"
    ${EndIf}
SectionEnd
