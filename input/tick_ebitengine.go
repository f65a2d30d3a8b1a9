package input

import "github.com/hajimehoshi/ebiten/v2"

// Poll implements [Backend].
func (e *Ebitengine) Poll(port *Port) {
	e.engine.Poll()
	if port.SetTPS(e.engine.TPS); e.engine.TPS == ebiten.SyncWithFPS {
		port.SetElapsed(e.engine.Elapsed)
	}
	if e.engine.Resumed {
		port.Resume()
	}
	if e.keyboard == nil {
		e.connectKeyboard(port)
	}
	e.keyboard.poll()
	if !port.hub.ignoreFocus {
		port.SetFocus(e.engine.Focused(e.keyboard.state.Releasing()))
	}
	if port.hub.listening() {
		e.pollText(port)
	}
	if port.hub.pointing {
		port.fetchPointing = nil
		e.pollPointing(port)
	}
	e.pollPads(port)
}

func (e *Ebitengine) pollPads(port *Port) {
	e.padIDs = e.padIDs[:0]
	if !port.hub.claimed {
		e.padIDs = ebiten.AppendGamepadIDs(e.padIDs)
	}
	// An id changes hands unseen only if one pad leaves and another comes between
	// two ticks. That is rare, so the pads take turns at being checked.
	if e.turn++; e.turn >= len(e.padIDs) {
		e.turn, e.round = 0, e.round+1
	}
	askKernel := e.rescan || e.askKernelAt == port.hub.tick
	for i, id := range e.padIDs {
		for int(id) >= len(e.pads) {
			e.pads = append(e.pads, nil)
		}
		if pad := e.pads[id]; pad == nil || i == e.turn && pad.Replaced(e.round) || e.rescan && pad.reshaped(id) {
			pad.disconnect()
			e.pads[id] = e.connectPad(port, id)
			askKernel = askKernel || e.pads[id].kernel != nil // it may be another pad's sensor
		}
		pad := e.pads[id]
		if pad.poll(port.hub.tick); pad.kernel != nil && pad.pollKernel() {
			askKernel = true
		}
	}
	for id, pad := range e.pads {
		if pad != nil && pad.seenAt != port.hub.tick {
			pad.disconnect()
			e.pads[id] = nil
		}
	}
	if e.rescan = false; askKernel {
		e.askKernelAgain()
	}
}

// poll reads what is wanted on this tick, for a backend that must ask.
func (f *Feed) poll() {
	if f.hub != nil {
		f.state.Poll(f.hub.tick, f.device == nil || f.hub.listening())
	}
}
