//! `serve` and `build --watch`, which run until they are stopped.

use std::io::{BufRead, BufReader, Lines, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStderr, Command, Stdio};

use crate::common::{Project, T_SECTION};

/// A process that ends with the test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

impl Running {
    fn start(mut command: Command) -> Self {
        Self(command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap())
    }

    fn messages(&mut self) -> Lines<BufReader<ChildStderr>> {
        BufReader::new(self.0.stderr.take().unwrap()).lines()
    }
}

struct Server {
    _process: Running,
    /// With the port.
    host: String,
}

impl Server {
    fn of(project: &Project) -> Self {
        let mut process = Running::start(project.command(&["serve", "--port", "0"]));
        let address = BufReader::new(process.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { _process: process, host: address.trim_start_matches("http://").trim_end_matches('/').into() }
    }

    fn ask(&self, request: &str, host: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        write!(stream, "{request} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n").unwrap();
        let mut reply = String::new();
        stream.read_to_string(&mut reply).unwrap();
        (reply[9..12].parse().unwrap(), reply.split_once("\r\n\r\n").unwrap().1.into())
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.ask(&format!("GET {path}"), &self.host)
    }
}

fn project() -> Project {
    Project::with(&[
        ("problems/my tee.yaml", T_SECTION),
        ("problems/other.yaml", T_SECTION),
        ("problems/book.yaml", "chapters: [../text/one.md]"),
        ("text/one.md", "{{#exercise ../problems/my tee.yaml}}"),
        ("notes.html", "Private."),
    ])
}

/// As an editor does, so that no half-written file is seen.
fn save(project: &Project, name: &str, text: &str) {
    project.write(".draft", text);
    std::fs::rename(project.path(".draft"), project.path(name)).unwrap();
}

#[test]
fn the_preview_serves_only_its_documents_and_only_to_this_computer() {
    let project = project();
    let server = Server::of(&project);
    assert!(server.host.starts_with("127.0.0.1:"));
    assert!(server.get("/").1.contains("href=\"/my%20tee.html\""));
    assert!(server.get("/my%20tee.html").1.contains("7.781"));
    let (status, sheet) = server.get("/book.problems.html");
    assert!(status == 200 && sheet.contains("T-section") && !sheet.contains("7.781"));

    for path in ["/notes.html", "/../notes.html", "/%2e%2e/notes.html", "/other.yaml", "/../text/one.md"] {
        assert_eq!(server.get(path).0, 404, "{path}");
    }
    for host in ["example.org", "localhost.example.org:4000", ""] {
        assert_eq!(server.ask("GET /", host).0, 403, "{host}");
    }
    assert_eq!(server.ask("POST /", "localhost").0, 405);
    assert!(!project.path("output").exists());
}

#[test]
fn the_preview_follows_a_problem_through_a_fault_and_its_mending() {
    let project = project();
    let server = Server::of(&project);
    let page_after = |version: &str, text: String| {
        save(&project, "problems/my tee.yaml", &text);
        assert!((0..10).any(|_| server.get(&format!("/.changes?{version}")).1 != version));
        server.get("/book.html")
    };
    assert!(server.get("/book.html").1.contains("T-section"));
    let (status, page) = page_after("0", T_SECTION.replace("width: 10,", "<b>: 10,"));
    assert!(status == 500 && page.contains("my tee.yaml:4") && page.contains("&lt;b&gt;"), "{page}");
    assert!(page_after("1", T_SECTION.replace("T-section", "Mended")).1.contains("Mended"));
}

#[test]
fn watching_builds_again_what_changed_and_the_books_that_hold_it() {
    let project = project();
    let mut process = Running::start(project.command(&["build", "--watch", "-f", "md"]));
    let mut summaries =
        process.messages().map(Result::unwrap).filter(|line| line.to_lowercase().contains("built"));
    assert!(summaries.next().unwrap().starts_with("Built 2 problems and 1 book"));
    let mut summary_after = |name: &str, text: &str| {
        save(&project, name, text);
        summaries.next().unwrap()
    };
    let renamed = T_SECTION.replace("T-section", "Renamed");
    assert!(summary_after("problems/my tee.yaml", &renamed).starts_with("Built 1 problem and 1 book"));
    assert!(project.read("output/book.md").contains("Renamed"));
    assert_eq!(summary_after("text/one.md", "{{#example new.yaml}}"), "1 file could not be built.");
    assert!(summary_after("text/new.yaml", T_SECTION).starts_with("Built 1 book"));
    assert!(summary_after("steiner.yaml", "style: {digits: 3}").starts_with("Built 2 problems and 1 book"));
}

#[test]
#[ignore = "needs chromium"]
fn a_browser_loads_the_page_again_when_its_problem_is_saved() {
    let project = project();
    // The page says its title on the console, which Chromium logs.
    project.write("steiner.yaml", "templates: mine");
    project.write(
        "mine/html/document.html",
        "<script>console.log('shown: << plain_title >>')</script><< body >>",
    );
    let server = Server::of(&project);
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--no-sandbox", "--enable-logging=stderr", "--remote-debugging-port=0"]);
    chromium.args([
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ]);
    chromium.arg(format!("--user-data-dir={}", project.path(".browser").display()));
    chromium.arg(format!("http://{}/other.html", server.host));
    let mut browser = Running::start(chromium);

    let (sender, shown) = std::sync::mpsc::channel();
    let lines = browser.messages().map_while(Result::ok).filter(|line| line.contains("shown: "));
    std::thread::spawn(move || lines.into_iter().try_for_each(|line| sender.send(line)));
    let next = || shown.recv_timeout(std::time::Duration::from_secs(120)).unwrap();
    assert!(next().contains("shown: T-section"));
    save(&project, "problems/other.yaml", &T_SECTION.replace("T-section", "Saved"));
    assert!(next().contains("shown: Saved"));
}
