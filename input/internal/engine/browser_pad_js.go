package engine

import (
	"syscall/js"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// hasActuator reports whether the browser offers motors on a pad. Ebitengine keeps the
// pad's index to itself, so it is found by its id: the GUID holds the start of that,
// and the name is all of it unless a mapping line has given another.
func hasActuator(guid mapping.GUID, name string) (has bool) {
	navigator := js.Global().Get("navigator")
	if !navigator.Truthy() || !navigator.Get("getGamepads").Truthy() {
		return false
	}
	pads := navigator.Call("getGamepads")
	for i := 0; pads.Truthy() && i < pads.Length(); i++ {
		pad := pads.Index(i)
		if !pad.Truthy() {
			continue
		}
		var start mapping.GUID
		id := pad.Get("id").String()
		if copy(start[:], id); id == name {
			return canShake(pad)
		} else if start == guid {
			has = has || canShake(pad)
		}
	}
	return has
}

// canShake looks where Ebitengine does: at Chromium's actuator, and else at Firefox's.
func canShake(pad js.Value) bool {
	if actuator := pad.Get("vibrationActuator"); actuator.Truthy() {
		return actuator.Get("playEffect").Truthy()
	}
	actuators := pad.Get("hapticActuators")
	return actuators.Truthy() && actuators.Length() > 0
}
