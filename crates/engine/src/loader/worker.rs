//! The host's end of a worker.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::channel::{self, Frame, Tag};
use super::failure::Failure;
use super::worker_process::{WORKER_FLAG, WORKER_VARIABLE};

/// How much of what a plugin printed is kept to explain a crash.
const LAST_WORDS: usize = 300;
/// How long a worker whose channel has closed may take to end by itself.
const DYING_TIME: Duration = Duration::from_secs(1);

/// How workers are started, and how long they may take.
#[derive(Clone, Debug)]
pub struct Workers {
    /// A program that calls [`serve_if_worker`](super::serve_if_worker) first; `None` for the running one.
    pub program: Option<PathBuf>,
    /// For one call.
    pub timeout: Duration,
}

pub struct Worker {
    child: Child,
    requests: ChildStdin,
    replies: Receiver<Frame>,
    /// Arrives when the worker has ended.
    last_words: Receiver<String>,
}

impl Worker {
    /// Starts the worker for one plugin's file.
    pub fn start(plugin: &Path, workers: &Workers) -> io::Result<Self> {
        let program = match &workers.program {
            Some(program) => program.clone(),
            None => std::env::current_exe()?,
        };
        let mut child = Command::new(program)
            .arg(WORKER_FLAG)
            .arg(plugin)
            .env(WORKER_VARIABLE, "1")
            .env("RUST_BACKTRACE", "0")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()?;
        let (Some(requests), Some(mut answers), Some(printed)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            return Err(io::ErrorKind::BrokenPipe.into());
        };
        let (reply_sender, replies) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || {
            while let Ok(frame) = channel::read(&mut answers) {
                if reply_sender.send(frame).is_err() {
                    break;
                }
            }
        })?;
        let (words_sender, last_words) = mpsc::channel();
        thread::Builder::new().spawn(move || words_sender.send(tail(printed)))?;
        Ok(Self { child, requests, replies, last_words })
    }

    /// False once it has ended, as when a user or a lack of memory kills it.
    pub fn is_alive(&mut self) -> bool {
        matches!(self.child.try_wait(), Ok(None))
    }

    pub fn call(&mut self, request: &[u8], timeout: Duration) -> Result<Vec<u8>, Failure> {
        // If the worker is gone, the missing reply says why better than a broken pipe does.
        let _ = channel::write(&mut self.requests, Tag::Json, request);
        let words = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        match self.replies.recv_timeout(timeout) {
            Ok((Tag::Json, reply)) => Ok(reply),
            Ok((Tag::Unloadable, reason)) => Err(Failure::Unloadable(words(&reason))),
            Ok((Tag::NoEntryPoint, _)) => Err(Failure::NoEntryPoint),
            Ok((Tag::OtherVersion, version)) => Err(Failure::OtherVersion(words(&version).parse().unwrap_or_default())),
            Err(RecvTimeoutError::Timeout) => Err(Failure::TimedOut(timeout)),
            Err(RecvTimeoutError::Disconnected) => Err(Failure::Crashed(self.cause_of_death())),
        }
    }

    fn cause_of_death(&mut self) -> String {
        let printed = self.last_words.recv_timeout(DYING_TIME).unwrap_or_default();
        let _ = self.child.kill();
        let status = self.child.wait().map_or_else(|error| error.to_string(), |status| status.to_string());
        if printed.is_empty() { status } else { format!("{status}; {printed}") }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Reads to the end, so that a talkative plugin never blocks, and keeps the last of it as one line.
fn tail(mut printed: impl Read) -> String {
    let mut kept = VecDeque::new();
    let mut buffer = [0; 4096];
    while let Ok(count @ 1..) = printed.read(&mut buffer) {
        kept.extend(&buffer[..count]);
        kept.drain(..kept.len().saturating_sub(LAST_WORDS));
    }
    String::from_utf8_lossy(kept.make_contiguous()).split_whitespace().collect::<Vec<_>>().join(" ")
}
