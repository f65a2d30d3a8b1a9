package touch_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

func TestACanceledTouchReleasesInABrowser(t *testing.T) {
	page := browser.Chromium.Start(t, 640, 360)
	page.Open(browser.Serve(t, game, ""))
	page.Await("drawn")

	page.Touch(browser.Finger{X: south.X, Y: south.Y})
	page.Await("Pad.South=1")
	if page.Frames(3); strings.Contains(page.Console(), "Pad.South=0") {
		t.Fatal("the button came up under the finger")
	}
	page.CancelTouches()
	page.Await("Pad.South=0")
}
