//! α against a transcription of the paper, and the witnesses of §5 in both directions.

mod codes;
mod compact;
mod forms;
mod paper;
mod syntaxes;
mod systems;
mod toy;
mod witnesses;
