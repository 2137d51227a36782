// The entry file of the report. The manual's page on templates describes the data and the components.
#import "lib.typ": data, is-shown, note
#import "components/words.typ": report-word
#import "parts/page.typ": pages
#import "parts/cover.typ": contents, cover, title-block
#import "parts/summary.typ": summary
#import "parts/chapters.typ": chapters, print-chapter
#import "parts/paragraphs.typ": homeless-paragraphs, paragraphs-at, print-paragraphs
#import "parts/signature.typ": signature
#import "parts/annex.typ": annex

#assert(data.version == 1, message: "this template reads version 1 of the data; export the template again")
#show: pages

#if data.attachment != none {
  let (name, file, mime-type) = data.attachment
  pdf.attach(name, file, relationship: "source", mime-type: mime-type, description: data.title)
}

// One calculation is a sheet or two: a cover and contents would outweigh it.
#let is-short = data.sections.len() == 1
#let has-cover = is-shown("cover") and not is-short
#let has-contents = is-shown("contents") and not is-short and chapters.len() > 1
#let has-summary = is-shown("summary") and not (is-short and chapters.any(chapter => chapter.is-section))

#let opening = {
  if not has-cover { title-block() }
  print-paragraphs(paragraphs-at("before_summary"), level: 1)
}
#let after-summary = print-paragraphs(paragraphs-at("after_summary"))
#let closing = {
  let last-words = homeless-paragraphs(chapters.map(chapter => chapter.id)) + paragraphs-at("before_signature")
  print-paragraphs(last-words, level: 1, sticky: is-shown("signature"))
  if is-shown("signature") { signature() }
}

#if has-cover { cover(if has-contents { contents() }) }
#if has-summary { summary(opening, after-summary + if chapters == () { closing }, chapters) } else {
  opening
  if data.brief { note(report-word("brief")) }
  after-summary
}
#if has-contents and not has-cover { contents() }
#for chapter in chapters { print-chapter(chapter, if chapter.number == chapters.len() { closing }) }
#if chapters == () and not has-summary { closing }
#annex()
