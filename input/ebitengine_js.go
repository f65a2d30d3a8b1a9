package input

import "syscall/js"

// endCanceledTouches passes each touchcancel on as a touchend, until stop is
// called. Ebitengine does not listen for it, so a finger that the browser takes
// for a gesture or a dialog would stay down until the next touch.
func endCanceledTouches() (stop func()) {
	document := js.Global().Get("document")
	if !document.Truthy() { // outside a browser
		return func() {}
	}
	listener := js.FuncOf(func(_ js.Value, args []js.Value) any {
		canceled, ended := args[0], js.Global().Get("Event").New("touchend")
		for _, list := range []string{"touches", "targetTouches", "changedTouches"} {
			ended.Set(list, canceled.Get(list))
		}
		if target := canceled.Get("target"); target.Get("tagName").String() == "CANVAS" {
			target.Call("dispatchEvent", ended)
		}
		return nil
	})
	document.Call("addEventListener", "touchcancel", listener)
	return func() {
		document.Call("removeEventListener", "touchcancel", listener)
		listener.Release()
	}
}
