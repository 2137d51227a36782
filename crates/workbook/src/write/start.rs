//! The first sheet of a workbook to fill in: what to do, and where.

use heatsheet_engine::paperwork;
use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::text;
use rust_xlsxwriter::Worksheet;

use super::file::Written;
use super::inputs::InputSheet;
use super::look::{Look, MISSING, rgb};
use super::order::fills_in;
use super::page::{Listed, Page};
use super::pictures::Picture;

/// `methods` come in the order in which their sheets are filled in.
pub fn sheet(
    methods: &[&MethodSpec],
    pictures: &[Picture],
    inputs: &[InputSheet<'_>],
    look: &Look<'_>,
) -> Written<Worksheet> {
    let pick = |text| look.translator.pick(text);
    let mut page = Page::new(look, &look.say(text!("sheet.start")), &[30, 74])?;
    page.sheet.set_screen_gridlines(false).set_tab_color(rgb(look.accent));
    let titles: Vec<&str> = methods.iter().map(|method| pick(&method.title)).collect();
    page.introduce(&look.say(text!("write.start.title")), &titles.join(" · "))?;

    page.heading(2, &look.say(text!("write.start.steps")))?;
    let mut row = 3;
    for (number, step) in (1..).zip(steps(methods, inputs, look)) {
        page.paragraphs(row, &[(&format!("{number}.  {step}"), &look.prose)])?;
        row += 1;
    }
    for picture in pictures {
        picture.put_in_row(&mut page, row)?;
        row += 1;
    }

    page.heading(row, &look.say(text!("write.start.key")))?;
    let key = [
        (text!("write.start.required"), &look.header),
        (text!("write.start.optional"), &look.optional_header),
        (text!("write.start.missing"), &look.prose.clone().set_background_color(MISSING)),
        (text!("write.start.folded"), &look.prose),
    ];
    for (text, format) in key {
        row += 1;
        let (sample, meaning) = look.pair(text);
        page.paragraphs(row, &[(&sample, format), (&meaning, &look.prose)])?;
    }

    let listed: Vec<Listed> = inputs.iter().map(|input| input.listed(look)).collect();
    row = page.contents(row + 1, &look.say(text!("write.start.sheets")), &listed)?;
    page.heading(row, &look.say(text!("write.start.methods")))?;
    for (row, method) in (row + 1..).zip(methods) {
        page.paragraphs(row, &[(pick(&method.title), &look.prose), (pick(&method.summary), &look.prose)])?;
    }
    Ok(page.sheet)
}

fn steps(methods: &[&MethodSpec], inputs: &[InputSheet<'_>], look: &Look<'_>) -> Vec<String> {
    let mut guides = Vec::new();
    for (at, method) in methods.iter().enumerate() {
        // The steps for typing a table by hand give way to those of the method that works it out.
        if !methods.get(at + 1).is_some_and(|next| fills_in(next, method) && !next.guide.is_empty()) {
            guides.extend(&method.guide);
        }
    }
    let mut steps: Vec<String> = guides
        .into_iter()
        .map(|step| match [&step.text, &step.detail].map(|text| look.translator.pick(text)) {
            [text, ""] => text.to_owned(),
            [text, detail] if text.ends_with(['.', ':']) => format!("{text} {detail}"),
            [text, detail] => format!("{text}: {detail}"),
        })
        .collect();
    let (of_papers, calculated): (Vec<_>, Vec<_>) = inputs.iter().partition(|input| paperwork::is_sheet(input.spec));
    if steps.is_empty() {
        let sheets = look.translator.list(calculated.iter().map(|input| input.name.clone()));
        steps.push(look.say(text!("write.start.fill", sheets = sheets)));
    }
    if let [wanted, paragraphs] = of_papers[..] {
        steps.push(look.say(text!("write.start.papers", wanted = &wanted.name, paragraphs = &paragraphs.name)));
    }
    steps.push(look.say(text!("write.start.run")));
    steps
}
