package input_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// standInPads takes the place of the Gamepad API, for which DevTools has no input.
const standInPads = `
const pads = [];
navigator.getGamepads = () => pads;
function plug(index, id, mapping, axes, buttons) {
	pads[index] = {
		index, id, mapping,
		axes: Array(axes).fill(0),
		buttons: Array(buttons).fill({pressed: false, value: 0}),
		vibrationActuator: {playEffect: (_, e) => console.log(["rumble", e.strongMagnitude, e.weakMagnitude, e.duration].join(" "))},
	};
}`

// padIDs has each browser's id for a DualShock 4, an XInput pad and a flight stick.
var padIDs = map[browser.Browser]struct{ sony, xinput, stick string }{
	browser.Chromium: {
		"Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)",
		"Xbox 360 Controller (XInput STANDARD GAMEPAD)",
		"Flight Stick (Vendor: 1209 Product: 0001)",
	},
	browser.Firefox: {"054c-09cc-Wireless Controller", "xinput", "1209-0001-Flight Stick"},
}

func TestEbitengineInABrowser(t *testing.T) { browser.Each(t, 640, 360, readInABrowser) }

func readInABrowser(t *testing.T, page *browser.Page) {
	ids := padIDs[page.Browser]
	page.Open(browser.Serve(t, probeProgram, standInPads))
	page.Await("+1(Keyboard and mouse")

	page.MoveMouse(10, 20)
	page.Await("Mouse.Position.Y=20")
	page.Click(15, 20)
	page.Await("Mouse.Motion.X=5")
	page.Await("Mouse.Left=1")
	page.Await("Mouse.Left=0")
	page.Scroll(15, 20, 200)
	page.Await("Mouse.WheelDown=2\n") // notches, and not pixels

	page.Run(`plug(0, "` + ids.sony + `", "standard", 4, 17)`)
	page.Await("gamepad, PlayStation)")
	page.Run(`pads[0].axes[3] = -0.5; pads[0].buttons[7] = {pressed: false, value: 0.25}`)
	page.Await("Pad.RightStick.Y=-0.5")
	page.Await("Pad.RightTrigger=0.25")
	page.Run(`pads[0].buttons[0] = {pressed: true, value: 1}`)
	page.Await("rumble 1 0.25 1000")
	page.Run(`pads[0] = null`)
	page.Await("\n-2")

	page.Run(`plug(1, "` + ids.stick + `", "", 5, 20)`)
	page.Await("+3(" + ids.stick)
	page.Run(`pads[1].axes[4] = 0.75; pads[1].buttons[19] = {pressed: true, value: 1}`)
	page.Await("Joy.Axis4=0.75")
	page.Await("Joy.Button19=1")

	page.Run(`plug(2, "` + ids.xinput + `", "standard", 4, 17)`)
	page.Await("gamepad, Xbox)")
}
