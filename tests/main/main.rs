//! Tests of the program as its users meet it. They share one binary, since each takes long to link.

mod books;
mod building;
mod command_line;
mod common;
mod preview;
mod typesetting;
mod bodies;
mod every_line;
mod manner;
mod manual;
mod properties;
mod refusals;
mod student;
