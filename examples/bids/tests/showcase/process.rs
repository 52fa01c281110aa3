use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

/// A server that ends with the test.
pub struct Process(Child);

impl Process {
    /// Waits for the line of output that has `announcement`, and gives the rest of that line.
    pub fn start(command: &mut Command, announcement: &str) -> (Self, String) {
        let mut process = Self(command.stdout(Stdio::piped()).spawn().unwrap());
        let output = BufReader::new(process.0.stdout.take().unwrap());
        let mut lines = output.lines().map_while(Result::ok);
        let rest = lines.find_map(|line| Some(line.split_once(announcement)?.1.to_owned()));
        // A closed or full pipe would stop the server.
        std::thread::spawn(|| lines.for_each(drop));
        (process, rest.expect("the server ended before it listened"))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
