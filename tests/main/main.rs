//! Tests of the program as its users meet it. They share one binary, since each takes long to link.

mod bodies;
mod books;
mod building;
mod check;
mod command_line;
mod common;
mod every_line;
mod known_values;
mod manner;
mod manual;
mod own_output;
mod preview;
mod properties;
mod refusals;
mod student;
mod typesetting;
