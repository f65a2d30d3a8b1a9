package engine

import (
	"image"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

// page listens for what Ebitengine does not pass on.
type page struct {
	listeners      map[string]js.Func // by the type of event
	canceled       []int
	notchX, notchY float64 // as the latest event had them
}

func openPage() *page {
	p := &page{listeners: map[string]js.Func{}, notchX: scroll{}.notch(), notchY: scroll{}.notch()}
	p.listen("touchcancel", p.endTouches)
	p.listen("wheel", func(event js.Value) {
		measureNotch(event, "X", &p.notchX)
		measureNotch(event, "Y", &p.notchY)
	})
	return p
}

func (p *page) listen(kind string, handle func(event js.Value)) {
	document := js.Global().Get("document")
	if !document.Truthy() { // outside a browser
		return
	}
	p.listeners[kind] = js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args[0])
		return nil
	})
	document.Call("addEventListener", kind, p.listeners[kind])
}

func (p *page) close() {
	for kind, listener := range p.listeners {
		js.Global().Get("document").Call("removeEventListener", kind, listener)
		listener.Release()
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

func measureNotch(event js.Value, axis string, notch *float64) {
	// Firefox turns from pixels to lines, for all listeners, if the mode is read first.
	s := scroll{delta: event.Get("delta" + axis).Float(), mode: event.Get("deltaMode").Int()}
	if wheelDelta := event.Get("wheelDelta" + axis); wheelDelta.Truthy() && event.Get("isTrusted").Bool() {
		s.wheelDelta = wheelDelta.Float()
	}
	if s.delta != 0 {
		*notch = s.notch()
	}
}

// wheel returns this tick's notches.
func (p *page) wheel() (left, up float64) {
	left, up = ebiten.Wheel()
	return left / p.notchX, up / p.notchY
}

func pageSize() (size image.Point, ok bool) {
	document := js.Global().Get("document")
	if !document.Truthy() {
		return image.Point{}, false
	}
	body := document.Get("body")
	return image.Pt(body.Get("clientWidth").Int(), body.Get("clientHeight").Int()), true
}
