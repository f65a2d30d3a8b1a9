package screen_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// watchRegions logs what a screen reader would be told: each change of a live
// region that was there before, and that the browser has not left out of the page.
const watchRegions = `new MutationObserver(() => {
	const region = document.querySelector("[aria-live=polite][role=status]");
	if (!region || region.watched) return;
	region.watched = true;
	new MutationObserver(() => {
		if (!region.checkVisibility({visibilityProperty: true}) || region.closest("[aria-hidden=true]")) return;
		for (const line of region.children) console.log("heard in " + region.lang + ": " + line.textContent);
	}).observe(region, {childList: true});
	console.log("the region is " + region.offsetWidth + " pixel wide");
}).observe(document.body, {childList: true});`

func TestInABrowserTheSentencesReachALiveRegion(t *testing.T) {
	page := browser.Chromium.Start(t, 640, 360)
	page.Open(browser.Serve(t, "./bindings/screen/testdata/game", watchRegions+`
		{ const run = Go.prototype.run; Go.prototype.run = function(i) { this.argv = ["game", "-language", "fr"]; return run.call(this, i); }; }`))
	page.Await("the region is 1 pixel wide")
	page.Await("running")
	for _, step := range []struct{ key, sentence string }{
		{"Escape", "Jump, clavier, Espace, 1 sur 10"},
		{"Enter", "Appuyez sur une touche"},
		{"KeyJ", "Jump est maintenant sur J."},
		{"Escape", "Commandes fermées."}, //nolint:misspell // it is French
	} {
		page.Frames(3)
		page.Press(step.key)
		page.Frames(3)
		page.Release(step.key)
		page.Await("heard in fr: " + step.sentence)
	}
}
