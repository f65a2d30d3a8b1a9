package engine

import (
	"image"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

// browserNotch is about how many pixels a browser scrolls for a notch of the
// wheel. Ebitengine passes the pixels on.
const browserNotch = 100

// page listens for what Ebitengine does not pass on.
type page struct {
	document js.Value // undefined outside a browser
	onCancel js.Func
	canceled []int
}

func openPage() *page {
	p := &page{document: js.Global().Get("document")}
	if p.document.Truthy() {
		p.onCancel = js.FuncOf(func(_ js.Value, args []js.Value) any {
			p.endTouches(args[0])
			return nil
		})
		p.document.Call("addEventListener", "touchcancel", p.onCancel)
	}
	return p
}

func (p *page) close() {
	if p.document.Truthy() {
		p.document.Call("removeEventListener", "touchcancel", p.onCancel)
		p.onCancel.Release()
	}
}

// endTouches passes a touchcancel on as a touchend. Ebitengine does not listen for
// it, so a finger that the browser takes for a gesture or a dialog would stay down
// until the next touch.
func (p *page) endTouches(canceled js.Value) {
	const most = 32 // for a game that never asks
	target, ended := canceled.Get("target"), js.Global().Get("Event").New("touchend")
	if target.Get("tagName").String() != "CANVAS" {
		return
	}
	for _, list := range []string{"touches", "targetTouches", "changedTouches"} {
		ended.Set(list, canceled.Get(list))
	}
	for i, gone := 0, canceled.Get("changedTouches"); i < gone.Length() && len(p.canceled) < most; i++ {
		p.canceled = append(p.canceled, gone.Index(i).Get("identifier").Int())
	}
	target.Call("dispatchEvent", ended)
}

// takeCanceled appends the touches that the browser has canceled since the last call.
func (p *page) takeCanceled(ids []int) []int {
	ids, p.canceled = append(ids, p.canceled...), p.canceled[:0]
	return ids
}

func (*page) wheel() (left, up float64) {
	left, up = ebiten.Wheel()
	return left / browserNotch, up / browserNotch
}

func pageSize() (size image.Point, ok bool) {
	document := js.Global().Get("document")
	if !document.Truthy() {
		return image.Point{}, false
	}
	body := document.Get("body")
	return image.Pt(body.Get("clientWidth").Int(), body.Get("clientHeight").Int()), true
}
