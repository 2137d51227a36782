// The entry file of the PDF that a check of the workbook gives: what a method drew last, and the job's messages.
#import "../lib.typ": *
#import "../components/words.typ": report-word
#import "page.typ": pages
#import "cover.typ": title-block
#import "appendix.typ": has-messages, messages

#show: pages

#title-block()
#context plans(figures-of(data.document.method), taken: here().position().y - margins.top)

#if has-messages {
  heading(level: 2, report-word("messages"))
  messages()
}
