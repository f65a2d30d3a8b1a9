package touch_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// gestures are steps, with a bar between them. A step is where the fingers are, or
// "cancel". It takes 20 ms, unless it is a time of its own. All fingers lift at the end.
var gestures = []struct{ name, steps, want string }{
	{"a tap that slips 6 px", "300,200|306,200", "press 1, tap 1"},
	{"two taps 90 px apart", "300,200||390,200", "press 2, tap 2, double 1"},
	{"and 110", "300,200||410,200", "press 2, tap 2"},
	{"a long press", "300,200|305,200|550ms", "press 1, long 1"},
	{"a drag of 10 px", "300,200|305,200|310,200", "press 1, drag {10 0}"},
	{"a slow drag", "300,200|300,160|300,120|200ms", "press 1, drag {0 -80}"},
	{"a swipe of 60 px", "300,200|270,200|240,204", "press 1, drag {-60 4}, swipe {-1 0}"},
	{"none of 40", "300,200|280,200|260,200", "press 1, drag {-40 0}"},
	{"a pinch", "260,200|260,200 340,200|220,200 380,200", "press 1, pinch 1"},
	{"a twist", "260,200|260,200 340,200|270,170 330,230|300,160 300,240", "press 1, twist 90"},
	{"a pan", "260,200|260,200 340,200|280,230 360,230|280,230", "press 1, pan {20 30}"},
	{"a finger on a button", "36,36|150,36|250,36", "jump 1"},
	{"and a tap beside it", "36,36|36,36 300,200|36,36", "press 1, tap 1, jump 1"},
	{"a canceled tap", "300,200|cancel", "press 1"},
	{"a canceled swipe", "300,200|380,200|cancel", "press 1, drag {80 0}"},
	{"a canceled long press", "300,200|550ms|cancel", "press 1, long 1"},
	{"a canceled button", "36,36|cancel", "jump 1"},
	{"a tap after that", "300,200", "press 1, tap 1"},
}

func TestGesturesAreTheSameOnAnyScreenInABrowser(t *testing.T) {
	t.Parallel()
	rig.Slow(t)
	rig.Tool(t, "chromium")
	address := browser.Serve(t, "./input/touch/testdata/gestures", "")
	for _, scale := range []float64{1, 3} {
		t.Run(fmt.Sprint("scale ", scale), func(t *testing.T) {
			t.Parallel()
			page := browser.Chromium.StartDense(t, 480, 270, scale)
			page.Open(address)
			page.Await("drawn")
			for _, layout := range []string{"native", "small"} {
				page.Run(fmt.Sprintf("window.layout = %q", layout))
				page.Frames(3)
				for _, g := range gestures {
					if got := perform(page, layout+", "+g.name, g.steps); got != g.want {
						t.Errorf("%s, %s: got %q, want %q", layout, g.name, got, g.want)
					}
				}
			}
		})
	}
}

func perform(page *browser.Page, label, steps string) (report string) {
	for step := range strings.SplitSeq(steps+"||350ms", "|") {
		ms, err := strconv.Atoi(strings.TrimSuffix(step, "ms"))
		if step == "cancel" {
			page.CancelTouches()
		} else if err != nil {
			page.Touch(fingers(step)...)
		}
		page.Run(fmt.Sprintf("new Promise(done => pass(%d, done))", max(ms, 20)))
	}
	page.Run(fmt.Sprintf("report(%q)", label))
	page.Await(label + ": ")
	_, report, _ = strings.Cut(page.Console(), label+": ")
	report, _, _ = strings.Cut(report, ".\n")
	return report
}

func fingers(step string) (all []browser.Finger) {
	for id, place := range strings.Fields(step) {
		f := browser.Finger{ID: id}
		_, _ = fmt.Sscanf(place, "%f,%f", &f.X, &f.Y) // a slip shows in the report
		all = append(all, f)
	}
	return all
}
