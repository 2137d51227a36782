// The numbered chapters that this report has, in their order.
#import "../lib.typ": data, is-shown
#import "../components/words.typ": report-word
#import "appendix.typ"
#import "section.typ": has-chapter, method-section, retitled, starts-page

// `print` takes what must follow the chapter on the same page, if it can.
#let _of-section(section) = (
  id: section.id,
  title: section.title,
  is-section: true,
  starts-page: starts-page(section),
  print: after => method-section(section) + after,
)

#let _of-appendix(id, print) = (id: id, title: report-word(id), is-section: false, starts-page: false, print: print)

#let chapters = {
  let sections = data.sections.filter(section => is-shown("sections") and is-shown(section.id))
  let all = sections.filter(has-chapter).map(retitled).map(_of-section)
  if appendix.has-messages { all.push(_of-appendix("messages", after => appendix.messages() + after)) }
  if appendix.has-assumptions {
    let title = if appendix.has-libraries { (title: report-word("assumptions-and-libraries")) }
    all.push(_of-appendix("assumptions", after => appendix.assumptions() + after) + title)
  }
  if appendix.has-methods { all.push(_of-appendix("methods", appendix.methods)) }
  all.filter(chapter => is-shown(chapter.id)).enumerate(start: 1).map(((number, chapter)) => chapter + (number: number))
}

// Numbered by hand: a counter would have Typst lay the chapters out twice.
#let print-chapter(chapter, after) = {
  if chapter.starts-page { pagebreak(weak: true) }
  heading(str(chapter.number) + "\u{2002}" + chapter.title)
  (chapter.print)(after)
}
