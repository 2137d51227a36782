// Shares the floor plans between the summary and their chapter, so that each is printed once.
#import "data.typ": at-most, data, figures-of, is-shown

// The further storeys of a high building would keep the reader from the main figures.
#let _most-in-summary = 4

#let _is-run = data.sections.any(section => section.id == "floor-plan" and section.stock)
#let _all = if _is-run and is-shown("floor-plan") { figures-of("floor-plan") } else { () }
// The report of one calculation has no summary.
#let _has-summary = is-shown("summary") and data.sections.len() > 1

#let summary-plans = if _has-summary { at-most(_most-in-summary, _all.filter(item => not item.part)) } else { () }
#let chapter-plans = _all.slice(summary-plans.len())
