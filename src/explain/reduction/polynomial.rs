//! The verdict on a polynomial reduction.

use super::instance::NamedInstance;
use super::review::ReductionReview;
use crate::engine::budget::limits::{IMAGE_POINTS, MAP_MEMBERS};
use crate::engine::reduction::polynomial::evaluation::TermFault;
use crate::engine::reduction::polynomial::image::ImageFault;
use crate::engine::reduction::polynomial::instances::SearchEffort;
use crate::engine::reduction::polynomial::map::{MapSite, PolynomialMap};
use crate::engine::reduction::polynomial::testing::{MapCoverage, MapTrial, MapVerdict, Untried};
use crate::engine::reduction::problem::{InstancePart, InstanceShape, ProblemInstance};
use crate::engine::{Budget, Stop};
use crate::explain::proof::ProofStatus;
use crate::formats::Diagnostic;
use crate::formats::reduction::{MapText, ReductionEnd, ValuePrinter, part_name};
use crate::i18n::{Arg, Lang, Message, msg};

fn image_fault(fault: ImageFault, printer: &ValuePrinter) -> Message {
    let to = printer.map.to;
    let name = |part| {
        Arg::Translated(Box::new(
            Lang::ALL.map(|lang| format!("{}'", part_name(to, part, lang))),
        ))
    };
    match fault {
        ImageFault::WrongSort(InstancePart::K) => msg!("image-k-no-number"),
        ImageFault::WrongSort(part) => msg!("image-no-set", part = name(part)),
        ImageFault::NegatedVariable(value) => {
            msg!("image-negated-variable", value = printer.text(value))
        }
        ImageFault::Loop(value) => msg!("image-loop", value = printer.text(value)),
        ImageFault::ClauseLength(value) => msg!("image-clause-length", value = printer.text(value)),
        ImageFault::Misshapen(value) => match to.shape() {
            InstanceShape::Graph => msg!("image-no-edge", value = printer.text(value)),
            InstanceShape::Digraph => msg!("image-no-arc", value = printer.text(value)),
            InstanceShape::Formula | InstanceShape::Family => {
                msg!(
                    "image-no-group",
                    value = printer.text(value),
                    part = name(InstancePart::Groups)
                )
            }
        },
        ImageFault::Stray { group, member } => msg!(
            "image-stray",
            group = printer.text(group),
            member = printer.text(member),
            part = name(InstancePart::Points)
        ),
    }
}

/// The image with its points named, or why it is no instance.
pub fn named_image<'a>(
    map: &PolynomialMap,
    trial: &'a MapTrial,
) -> Result<NamedInstance<'a>, Message> {
    let printer = ValuePrinter {
        map,
        parts: &trial.parts,
        points: trial.instance.points,
    };
    let (image, certificate) = trial
        .image
        .as_ref()
        .map_err(|&fault| image_fault(fault, &printer))?;
    let names = image
        .points
        .iter()
        .map(|&point| printer.text(point))
        .collect();
    Ok(NamedInstance::image(
        &image.instance,
        certificate.as_ref(),
        names,
    ))
}

pub fn undefined(
    text: &MapText,
    site: MapSite,
    fault: TermFault,
    instance: &ProblemInstance,
) -> Diagnostic {
    let instance = NamedInstance::given(instance, None).message();
    text.sites[site].error(match fault {
        TermFault::NotASet => msg!("map-not-a-set"),
        TermFault::NotANumber => msg!("map-not-a-number"),
        TermFault::Incomparable => msg!("map-incomparable"),
        TermFault::NoMember => msg!("map-no-member", instance = instance),
        TermFault::DivisionByZero => msg!("map-division-by-zero", instance = instance),
        TermFault::Overflow => msg!("map-overflow"),
    })
}

pub fn too_large() -> Message {
    msg!(
        "map-too-large",
        points = IMAGE_POINTS,
        members = MAP_MEMBERS
    )
}

fn failed(map: &PolynomialMap, trial: &MapTrial) -> ReductionReview {
    let given = NamedInstance::given(&trial.instance, trial.certificate.as_ref());
    let feedback = match named_image(map, trial) {
        Ok(image) => vec![
            match trial.certificate {
                Some(_) => msg!("map-yes-to-no"),
                None => msg!("map-no-to-yes"),
            },
            msg!(
                "map-instance",
                instance = given.message(),
                answer = given.answer()
            ),
            msg!(
                "map-image",
                instance = image.message(),
                answer = image.answer()
            ),
        ],
        Err(fault) => {
            let to = ReductionEnd::Problem(map.to).message();
            vec![
                msg!("map-no-instance", instance = given.message(), to = to),
                fault,
            ]
        }
    };
    let mut review = ReductionReview::new(ProofStatus::Fails, feedback);
    review.set_failed_case(given.message());
    review.failure = Some(trial.instance.clone());
    review
}

fn passed(map: &PolynomialMap, coverage: MapCoverage) -> ReductionReview {
    let MapCoverage {
        tiny,
        yes,
        no,
        most_points,
        left_out,
    } = coverage;
    let mut feedback = vec![
        msg!("map-tested"),
        msg!(
            "map-coverage",
            tiny = tiny,
            yes = yes,
            no = no,
            points = most_points
        ),
    ];
    feedback.extend((left_out > 0).then(|| msg!("map-left-out", count = left_out)));
    feedback.push(msg!(
        "map-shows",
        from = ReductionEnd::Problem(map.from).message(),
        to = ReductionEnd::Problem(map.to).message()
    ));
    ReductionReview::new(ProofStatus::Holds, feedback)
}

pub fn review(
    text: &MapText,
    effort: SearchEffort,
    budget: &mut Budget,
) -> Result<Result<ReductionReview, Diagnostic>, Stop> {
    Ok(match text.map.test(effort, budget)? {
        MapVerdict::Passed(coverage) => Ok(passed(&text.map, coverage)),
        MapVerdict::Failed(trial) => Ok(failed(&text.map, &trial)),
        MapVerdict::Untested(instance, Untried::Undefined(site, fault)) => {
            Err(undefined(text, site, fault, &instance))
        }
        MapVerdict::Untested(instance, Untried::TooLarge) => {
            let instance = NamedInstance::given(&instance, None).message();
            let feedback = vec![msg!("map-refused", instance = instance), too_large()];
            Ok(ReductionReview::new(ProofStatus::Unknown, feedback))
        }
    })
}
