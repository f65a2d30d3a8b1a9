package input_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// standInPads takes the place of the Gamepad API, for which neither protocol has input.
// The actuators have each browser's form, and Chromium's its limit.
const standInPads = `
const pads = [], firefox = navigator.userAgent.includes("Firefox");
navigator.getGamepads = () => pads;
let strong, silentFrom = 0, played = 0;
function shake(strong, weak, duration) {
	if (!firefox && duration > 5000) return console.log("refused");
	const now = performance.now();
	played += now + duration - Math.max(now, silentFrom);
	silentFrom = now + duration;
	console.log(["rumble", strong, weak, duration].join(" "));
	console.log("played " + Math.round(played / 1000) + " s");
}
function plug(index, id, mapping, axes, buttons, motors = true) {
	const pad = pads[index] = {index, id, mapping, axes: Array(axes).fill(0), buttons: Array(buttons).fill({pressed: false, value: 0})};
	if (firefox) {
		pad.hapticActuators = motors ? [{pulse: value => strong = value}, {pulse: (weak, duration) => shake(strong, weak, duration)}] : [];
	} else {
		pad.vibrationActuator = motors ? {playEffect: (_, e) => shake(e.strongMagnitude, e.weakMagnitude, e.duration)} : null;
	}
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

func TestEbitengineInABrowser(t *testing.T) {
	t.Parallel()
	browser.Each(t, 640, 360, readInABrowser)
}

func readInABrowser(t *testing.T, page *browser.Page) {
	ids := padIDs[page.Browser]
	page.Open(browser.Serve(t, probeProgram, standInPads))
	page.Await("+1(Keyboard and mouse")

	page.MoveMouse(10, 20)
	page.Await("Mouse.Position.Y=20")
	page.Click(15, 20)
	page.Await("Mouse.Motion.X=5")
	equal(t, strings.Count(page.Console(), "Mouse.Motion"), 1) // the first move is no jump from the corner
	page.Await("Mouse.Left=1")
	page.Await("Mouse.Left=0")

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

func TestInABrowserOnlyPadsWithMotorsRumbleAndForTheWholeLength(t *testing.T) {
	t.Parallel()
	browser.Each(t, 320, 240, func(t *testing.T, page *browser.Page) {
		page.Open(browser.Serve(t, shakerProgram, standInPads))
		page.Await("focused")
		page.Run(`plug(0, "Pads with one start, A", "standard", 4, 17, false); plug(1, "Pads with one start, B", "standard", 4, 17)`)
		page.Await("Pads with one start, A has none")
		page.Await("Pads with one start, B has rumble")
		page.Run(`pads[1].buttons[0] = {pressed: true, value: 1}`)
		page.Await("played 7 s")
		equal(t, strings.Contains(page.Console(), "refused"), false)
	})
}

// The notches are the X server's, so each browser makes of them what it does of a mouse's.
func TestANotchOfARealWheelIsOneInABrowser(t *testing.T) {
	t.Parallel()
	for _, b := range []browser.Browser{browser.Chromium, browser.Firefox} {
		t.Run(string(b), func(t *testing.T) {
			rig.Slow(t)
			display := rig.StartDisplay(t, 800, 600)
			page := b.StartOn(t, display, 1.5)
			page.Open(browser.Serve(t, probeProgram, ""))
			page.Await("+1(Keyboard and mouse")
			display.Do(t, "mousemove", "300", "400")
			page.Await("Mouse.Position.Y=")
			for button, way := range map[string]string{"4": "Up", "5": "Down", "6": "Left", "7": "Right"} {
				rig.Eventually(func() bool { // a busy Chromium may drop the first
					display.Do(t, "click", button)
					page.Frames(10)
					return strings.Contains(page.Console(), "Mouse.Wheel"+way+"=")
				})
				contains(t, page.Console(), "Mouse.Wheel"+way+"=1\n")
			}
		})
	}
}
