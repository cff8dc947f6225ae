//! JFLAP's files.

use itertools::Itertools;

use super::notation::{check_reading, described, examples};
use super::{as_text, fuzz, pointed_out};
use crate::engine::{Budget, Stop};
use crate::formats::export::jflap::jff;
use crate::formats::notation::Context;
use crate::formats::{import, read};
use crate::i18n::Lang;

fn jflap(bytes: &[u8]) -> String {
    let xml = as_text(bytes);
    match import::TextFormat::Jflap.to_notation(&xml, Lang::Pt) {
        Ok(notation) => _ = read(&notation, &Context::default()),
        Err(error) => _ = pointed_out(&error, &xml),
    }
    check_reading(&xml, &Context::default())
}

#[test]
fn jflap_files() {
    let exported = |text: String| {
        jff(
            &described(&text),
            Lang::En,
            |_, _| Err(Stop::OutOfWork),
            &mut Budget::default(),
        )
        .ok()
    };
    let coordinates = regex::Regex::new("<x>.*?</y>").unwrap();
    let compact = |xml: String| {
        coordinates
            .replace_all(&xml, "")
            .lines()
            .map(str::trim)
            .join("")
    };
    let state = "<name>p</name><id>0</id>";
    let machine = |inside: &str, read: &str| {
        format!(
            "<state id='0'>{inside}<initial/></state><state id='1'><final/></state>\
             <transition><from>0</from><to>1</to><read>{read}</read><write>~</write><move>R</move></transition>"
        )
    };
    let others = [
        format!(
            "<structure type='pda'><structure type='state_set'><state>{state}</state></structure>\
             <structure type='start_state'><state>{state}</state></structure><structure type='transition_set'>\
             <transition><input>a</input><pop>Z</pop><push/><from>{state}</from><to>{state}</to></transition>\
             </structure></structure>"
        ),
        "<structure type='grammar'><structure type='production_set'><production><lhs>S</lhs><rhs>aS</rhs></production>\
         </structure><structure type='start_var'><value>S</value></structure></structure>"
            .to_owned(),
        format!(
            "<structure><type>turingbb</type>{}<b>{}</b><note><text>n</text></note></structure>",
            machine("<tag>b</tag><label>l</label>", "a,b}w"),
            machine("", "!a")
        ),
    ];
    let pieces = "< > </ /> & &amp; &#10; &#0; <![CDATA[ ]]> <!-- --> > >a >ab >[a-c] >[ >! >!a >~ >a,b}w >w >λ >□ >Z >S >L >1 >2 \
        >( >* >+ >eps >fa >pda >turing >mealy >moore >re >grammar <initial/> <final/> <tapes>2</tapes> <tag>b</tag> <read/> \
        <output>x</output> <transout>x</transout> block state transition tape='2' id='1' name='' name='{' type='fsa'";
    let seeds = examples()
        .into_iter()
        .filter_map(exported)
        .map(compact)
        .chain(others);
    fuzz("JFLAP", seeds, &pieces.split(' ').collect_vec(), jflap);
}
