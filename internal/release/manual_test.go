package release_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
	"github.com/ohashi-go/ohashi/internal/rig"
)

// page is one file of the manual.
type page struct{ path, text string }

// block is a fenced example. Its kind is the text after the fence.
type block struct {
	kind, text string
	line       int
}

func manual(t *testing.T) (pages []page) {
	t.Helper()
	top, _ := filepath.Glob(filepath.Join(rig.Root(t), "*.md"))
	docs, _ := filepath.Glob(filepath.Join(rig.Root(t), "docs", "*.md"))
	for _, path := range append(top, docs...) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, page{path, strings.ReplaceAll(string(text), "\r\n", "\n")})
	}
	if len(top) == 0 || len(docs) == 0 {
		t.Fatal("the manual is missing")
	}
	return pages
}

var fence = regexp.MustCompile("(?ms)^```([a-z ]*)\n(.*?)^```$")

func (p page) blocks() (blocks []block) {
	for _, at := range fence.FindAllStringSubmatchIndex(p.text, -1) {
		blocks = append(blocks, block{p.text[at[2]:at[3]], p.text[at[4]:at[5]], 1 + strings.Count(p.text[:at[4]], "\n")})
	}
	return blocks
}

// A block of the kind "toml" is a table, and one of "toml profile" is a profile
// for the table before it.
func TestTheManualsFilesLoad(t *testing.T) {
	loaded := map[string]int{}
	for _, p := range manual(t) {
		var table bindings.Table
		for _, b := range p.blocks() {
			var err error
			var warnings []error
			switch b.kind {
			case "toml":
				table, err = profile.ReadTable("table", strings.NewReader(b.text))
			case "toml profile":
				_, warnings, err = profile.Read("profile", strings.NewReader(b.text), table)
			case "script":
				err = playScript(b.text)
			}
			if loaded[b.kind]++; err != nil || len(warnings) > 0 {
				t.Errorf("%s:%d: %v %v", p.path, b.line, err, warnings)
			}
		}
	}
	if loaded["toml"] == 0 || loaded["toml profile"] == 0 || loaded["script"] == 0 {
		t.Errorf("the manual lacks an example of some kind of file: %v", loaded)
	}
}

func playScript(text string) error {
	player := script.NewPlayer("script", strings.NewReader(text), &script.Options{Call: func(script.Call) error { return nil }})
	hub := input.NewHub(donburi.NewWorld(), &input.Options{Backends: []input.Backend{player}})
	for !player.Done() {
		hub.Update()
	}
	return player.Err()
}

var (
	link     = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]+))?\)`)
	heading  = regexp.MustCompile(`(?m)^#+ (.+)$`)
	unlinked = regexp.MustCompile(`[^a-z0-9 -]`)
)

func TestTheManualsLinksLead(t *testing.T) {
	pages, anchors := manual(t), map[string]bool{}
	for _, p := range pages {
		for _, m := range heading.FindAllStringSubmatch(p.text, -1) {
			anchors[p.path+"#"+strings.ReplaceAll(unlinked.ReplaceAllString(strings.ToLower(m[1]), ""), " ", "-")] = true
		}
	}
	for _, p := range pages {
		for _, m := range link.FindAllStringSubmatch(fence.ReplaceAllString(p.text, ""), -1) {
			target := p.path
			if m[1] != "" {
				target = filepath.Join(filepath.Dir(p.path), m[1])
			}
			if _, err := os.Stat(target); err != nil || m[2] != "" && !anchors[target+"#"+m[2]] {
				t.Errorf("%s: the link %s leads nowhere", p.path, m[0])
			}
		}
	}
}
