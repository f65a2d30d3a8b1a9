package profile_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// prelude stores another game's profile, and breaks localStorage as the query asks.
const prelude = `
localStorage.setItem("other-game/controls/bob.toml", "");
if (location.search == "?full") Storage.prototype.setItem = () => { throw new Error("quota") };
if (location.search == "?blocked") Object.defineProperty(window, "localStorage", {get() { throw new Error("blocked") }});
if (location.search == "?corrupt") Object.defineProperty(window, "localStorage", {
	value: new Proxy({}, {get() { throw {name: "NS_ERROR_FILE_CORRUPTED", message: ""} }}),
});`

func TestABrowserKeepsProfilesInLocalStorage(t *testing.T) {
	t.Parallel()
	browser.Each(t, 320, 240, keepProfiles)
}

func keepProfiles(t *testing.T, page *browser.Page) {
	address := browser.Serve(t, "./bindings/profile/testdata/browser", prelude)

	const failed = `saved cannot save the profile "Ann": the browser's localStorage cannot be used: `
	for _, visit := range []struct{ query, want string }{
		{"first", "loaded 10 [Ann] saved <nil>"},
		{"full", "loaded 11 [Ann] " + failed + "JavaScript error: quota"},
		{"blocked", "loaded 10 [] " + failed + "JavaScript error: blocked"},
		{"corrupt", "loaded 10 [] " + failed + "NS_ERROR_FILE_CORRUPTED"},
		{"again", "loaded 11 [Ann] saved <nil>"},
	} {
		page.Open(address + "?" + visit.query)
		page.Await(visit.want)
	}
}
