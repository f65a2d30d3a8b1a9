package browser_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// echo logs keys by their code, and the places of all fingers at each change.
const echo = `<!doctype html><body style="margin: 0; height: 100vh; touch-action: none"><script>
onkeydown = e => { e.preventDefault(); console.log("down " + e.code) };
for (const type of ["touchstart", "touchmove", "touchend"]) addEventListener(type, e => {
	e.preventDefault();
	console.log(type + " [" + [...e.touches].map(t => t.clientX + "," + t.clientY).sort().join(" ") + "]");
}, {passive: false});
console.log("ready");
</script>`

func TestBothBrowsersGiveAPageTheSameKeysAndFingers(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, echo) }))
	defer server.Close()
	browser.Each(t, 320, 240, func(_ *testing.T, page *browser.Page) {
		page.Open(server.URL)
		page.Await("ready")
		page.Frames(2)
		for _, code := range []string{"KeyW", "Digit1", "Enter", "Space", "ShiftLeft", "ArrowDown"} {
			page.Press(code)
			page.Release(code)
			page.Await("down " + code)
		}

		first, second := browser.Finger{ID: 1, X: 10, Y: 20}, browser.Finger{ID: 2, X: 200, Y: 100}
		page.Touch(first)
		page.Touch(first, second)
		page.Await("touchstart [10,20 200,100]")
		second.Y = 150
		page.Touch(first, second)
		page.Await("touchmove [10,20 200,150]")
		page.Touch(second)
		page.Await("touchend [200,150]")
		page.Lift()
		page.Await("touchend []")
	})
}
