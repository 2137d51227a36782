// The entry file of the PDF that a check of the workbook gives: what a method drew last, and the job's messages.
#import "../lib.typ": *
#import "page.typ": pages
#import "cover.typ": title-block
#import "appendix.typ": has-messages, messages

#show: pages

#title-block()
#context plans(figures-of(data.document.method), taken: measure(block(width: text-width, title-block())).height)

#if has-messages { block(above: 18pt, messages()) }
