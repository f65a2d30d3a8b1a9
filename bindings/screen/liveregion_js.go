package screen

import (
	"cmp"
	"syscall/js"
)

// liveRegion is an element of the page that screen readers read out as it changes.
type liveRegion struct{ element js.Value }

const (
	liveRegionID = "ohashi-narration"
	// unseen keeps an element out of sight. With display:none it would not be read either.
	unseen = "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap;pointer-events:none"
)

// newLiveRegion adds the page's one region. It must be there some time before it
// first changes, or screen readers miss that.
func newLiveRegion() liveRegion {
	document := js.Global().Get("document")
	if !document.Truthy() || !document.Get("body").Truthy() {
		return liveRegion{}
	}
	r := liveRegion{document.Call("getElementById", liveRegionID)}
	if !r.exists() {
		r.element = document.Call("createElement", "div")
		for name, value := range map[string]string{"id": liveRegionID, "role": "status", "aria-live": "polite", "aria-atomic": "true"} {
			r.element.Call("setAttribute", name, value)
		}
		r.element.Get("style").Set("cssText", unseen)
		document.Get("body").Call("append", r.element)
	}
	return r
}

func (r liveRegion) exists() bool { return r.element.Truthy() }

func (r liveRegion) setLanguage(tag string) {
	if r.exists() {
		r.element.Set("lang", cmp.Or(tag, "en"))
	}
}

// show makes new elements each time, so that a sentence which comes twice is read twice.
func (r liveRegion) show(sentences []string) {
	if !r.exists() {
		return
	}
	r.element.Set("textContent", "")
	for _, sentence := range sentences {
		line := js.Global().Get("document").Call("createElement", "p")
		line.Set("textContent", sentence)
		r.element.Call("append", line)
	}
}
