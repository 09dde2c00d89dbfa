//! A real console screen to give to the program, and to read back.

use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::process::Command;
use std::ptr::null;
use std::sync::LazyLock;

use serde_json::json;
use windows_sys::Win32::Foundation::{GENERIC_READ, GENERIC_WRITE, INVALID_HANDLE_VALUE};
use windows_sys::Win32::Storage::FileSystem::{FILE_SHARE_READ, FILE_SHARE_WRITE};
use windows_sys::Win32::System::Console::{
    AttachConsole, CONSOLE_TEXTMODE_BUFFER, COORD, CreateConsoleScreenBuffer, FreeConsole,
    GetConsoleMode, GetStdHandle, ReadConsoleOutputCharacterW, STD_ERROR_HANDLE, STD_OUTPUT_HANDLE,
    SetConsoleScreenBufferSize, SetStdHandle,
};
use windows_sys::Win32::System::Threading::CREATE_NO_WINDOW;

use crate::support::unimarc;
use crate::support::wire::{Wire, message};

const SIZE: COORD = COORD { X: 250, Y: 200 };

/// Tests that were started without a console join that of a server with no window.
static CONSOLE: LazyLock<()> = LazyLock::new(|| {
    if std::fs::File::options().write(true).open("CONOUT$").is_ok() {
        return;
    }
    let mut owner = Wire::start(unimarc(&[]).creation_flags(CREATE_NO_WINDOW));
    owner.send(&message(Some(1), "initialize", json!({ "capabilities": {} })));
    owner.receive();
    // SAFETY: none takes a pointer, and none of our handles belongs to a console.
    unsafe {
        // Attaching would send the report of the tests to that console.
        let outputs = [STD_OUTPUT_HANDLE, STD_ERROR_HANDLE].map(|name| (name, GetStdHandle(name)));
        FreeConsole();
        let attached = AttachConsole(owner.child.id());
        outputs.into_iter().for_each(|(name, handle)| _ = SetStdHandle(name, handle));
        assert_ne!(attached, 0);
    }
});

pub struct Screen(OwnedHandle);

impl Screen {
    pub fn new() -> Self {
        LazyLock::force(&CONSOLE);
        let (access, sharing) = (GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE);
        // SAFETY: both pointers may be null, and a valid handle is ours to close.
        unsafe {
            let handle =
                CreateConsoleScreenBuffer(access, sharing, null(), CONSOLE_TEXTMODE_BUFFER, null());
            assert_ne!(handle, INVALID_HANDLE_VALUE, "{}", std::io::Error::last_os_error());
            assert_ne!(SetConsoleScreenBufferSize(handle, SIZE), 0);
            Self(OwnedHandle::from_raw_handle(handle))
        }
    }

    /// The program, with both of its outputs on this screen.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = unimarc(&Vec::from_iter(arguments.split(' ')));
        command.stdout(self.0.try_clone().unwrap()).stderr(self.0.try_clone().unwrap());
        command.env_remove("NO_COLOR").env_remove("TERM");
        command
    }

    pub fn text(&self) -> String {
        let (mut cells, mut count) = (vec![0; SIZE.X as usize * SIZE.Y as usize], 0);
        let (handle, room, start) = (self.0.as_raw_handle(), cells.len() as u32, COORD::default());
        // SAFETY: `cells` has that much room.
        let read = unsafe {
            ReadConsoleOutputCharacterW(handle, cells.as_mut_ptr(), room, start, &mut count)
        };
        assert_ne!(read, 0);
        let lines = cells[..count as usize].chunks(SIZE.X as usize).map(String::from_utf16_lossy);
        let lines = Vec::from_iter(lines.map(|line| line.trim_end().to_owned()));
        lines.join("\n").trim_end().into()
    }

    pub fn mode(&self) -> u32 {
        let mut mode = 0;
        // SAFETY: the handle is open.
        assert_ne!(unsafe { GetConsoleMode(self.0.as_raw_handle(), &mut mode) }, 0);
        mode
    }
}
