//! The blocks that a paper is made of, and how they are set in LaTeX and in Markdown.

use itertools::Itertools;

use crate::formats::export::latex::escaped;
use crate::formats::export::markdown::{Markdown, split_at_code};

const PREAMBLE: &str = r"\documentclass[a4paper, 11pt]{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage{amssymb, graphicx, tikz}
\usepackage[margin=2cm]{geometry}
\usetikzlibrary{automata, arrows.meta, shapes.geometric}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\raggedright
\newsavebox{\diagrambox}
% A diagram is shrunk if it is too wide or too tall.
\newcommand{\diagram}[1]{\sbox{\diagrambox}{#1}%
  \ifdim\wd\diagrambox>\linewidth\sbox{\diagrambox}{\resizebox{\linewidth}{!}{\usebox{\diagrambox}}}\fi
  \ifdim\ht\diagrambox>.4\textheight\sbox{\diagrambox}{\resizebox{!}{.4\textheight}{\usebox{\diagrambox}}}\fi
  \begin{center}\usebox{\diagrambox}\end{center}}
\newcommand{\cell}[1]{\sbox0{#1}\ifdim\wd0<1.8cm\makebox[1.8cm]{#1}\else#1\fi}
\newcommand{\answerspace}{\par\nopagebreak\vbox to 6cm{}\par}
% A page ends at the strongest of these that it holds, so what lies between two stays together if it fits.
\newcommand{\maybreak}[1]{\par\vfil\penalty-#1\vfilneg}
\begin{document}";

pub enum PaperBlock {
    Title(String),
    NameLine(String),
    Heading(String),
    Prose(String),
    Listing(String),
    /// The first row has the headings.
    Grid(Vec<Vec<String>>),
    Diagram {
        tikz: String,
        svg: String,
    },
    AnswerSpace,
    QuestionBreak,
    PartBreak,
}

/// A whole document, in which each title begins a page.
pub fn latex<'a>(blocks: impl Iterator<Item = &'a PaperBlock>) -> String {
    let mut parts = vec![PREAMBLE.to_owned()];
    parts.extend(blocks.map(latex_block));
    parts.join("\n\n") + "\n\n\\end{document}\n"
}

fn latex_block(block: &PaperBlock) -> String {
    match block {
        PaperBlock::Title(text) => format!(
            r"\clearpage\setcounter{{page}}{{1}}\section*{{{}}}",
            escaped(text)
        ),
        PaperBlock::NameLine(label) => format!(r"{} \rule{{.7\linewidth}}{{.4pt}}", escaped(label)),
        PaperBlock::Heading(text) => format!(r"\subsection*{{{}}}", latex_prose(text)),
        PaperBlock::Prose(text) => latex_prose(text),
        PaperBlock::QuestionBreak => r"\maybreak{200}".to_owned(),
        PaperBlock::PartBreak => r"\maybreak{100}".to_owned(),
        PaperBlock::Listing(text) => latex_listing(text),
        PaperBlock::Grid(rows) => latex_grid(rows),
        PaperBlock::Diagram { tikz, .. } => format!(r"\diagram{{{tikz}}}"),
        PaperBlock::AnswerSpace => r"\answerspace".to_owned(),
    }
}

fn latex_listing(text: &str) -> String {
    let opening = r"\maybreak{60}\begin{quote}\ttfamily\small\frenchspacing\parskip=0pt";
    let closing = r"\end{quote}\maybreak{60}";
    let mut lines = text
        .lines()
        .map(|line| format!(r"\mbox{{}}{}\par", escaped(line)));
    format!("{opening}\n{}\n{closing}", lines.join("\n"))
}

/// What stands between backticks is set in a typewriter's face.
fn latex_prose(text: &str) -> String {
    let mut latex = String::new();
    for (index, piece) in split_at_code(text).into_iter().enumerate() {
        if index % 2 == 1 {
            latex += &format!(r"\texttt{{{}}}", escaped(piece));
        } else {
            latex += &escaped(piece);
        }
    }
    latex
}

/// Each cell has room for handwriting. A short row ends early, as those of a triangular table do.
fn latex_grid(rows: &[Vec<String>]) -> String {
    let width = rows.iter().map(Vec::len).max().unwrap_or(1);
    let mut latex = format!(
        r"\diagram{{\renewcommand{{\arraystretch}}{{1.9}}\begin{{tabular}}{{|*{{{width}}}{{c|}}}}\hline"
    );
    for (place, row) in rows.iter().enumerate() {
        let mut cells = row
            .iter()
            .map(|cell| format!(r"\cell{{{}}}", escaped(cell)));
        let ruled = row.len().max(rows.get(place + 1).map_or(0, Vec::len));
        latex += &format!("\n{} \\\\ \\cline{{1-{ruled}}}", cells.join(" & "));
    }
    latex + "\n\\end{tabular}}"
}

pub fn markdown(blocks: &[PaperBlock], mut place_picture: impl FnMut(&str) -> String) -> String {
    let mut parts = Vec::new();
    for block in blocks {
        let mut page = Markdown::default();
        match block {
            PaperBlock::Title(text) | PaperBlock::Heading(text) => page.heading(text),
            PaperBlock::NameLine(label) => page.paragraph(&format!("{label} {}", "_".repeat(40))),
            PaperBlock::Prose(text) => page.paragraph_with_code(text),
            PaperBlock::Listing(text) => page.code(text),
            PaperBlock::Grid(rows) => {
                let width = rows.iter().map(Vec::len).max().unwrap_or(0);
                let mut rows = rows.clone();
                for row in &mut rows {
                    row.resize(width, "·".to_owned());
                }
                page.table(&rows);
            }
            PaperBlock::Diagram { svg, .. } => {
                parts.push(format!("![]({})\n", place_picture(svg)));
                continue;
            }
            PaperBlock::AnswerSpace | PaperBlock::QuestionBreak | PaperBlock::PartBreak => {
                continue;
            }
        }
        parts.push(page.finish());
    }
    parts.join("\n")
}
