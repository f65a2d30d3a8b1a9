package typeface_test

import (
	"bytes"
	"testing"

	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/image/font/basicfont"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
)

func outlines(t *testing.T) *text.GoTextFaceSource {
	source, err := text.NewGoTextFaceSource(bytes.NewReader(goregular.TTF))
	if err != nil {
		t.Fatal(err)
	}
	return source
}

func TestOnlyASmallFaceKeepsToWholeMultiples(t *testing.T) {
	small := typeface.New(&text.GoTextFace{Source: outlines(t), Size: 8}, nil, nil)
	large := typeface.New(&text.GoTextFace{Source: outlines(t), Size: 48}, nil, nil)
	for size, want := range map[float64]float64{3: 8, 11: 8, 12: 16, 31: 32} {
		if got := small.At(size).Size; got != want {
			t.Errorf("a face of 8 comes at %v for %v, want %v", got, size, want)
		}
		if got := large.At(size).Size; got != size {
			t.Errorf("a face of 48 comes at %v for %v", got, size)
		}
	}
	if got := small.Within(15, 15).Size; got != 8 {
		t.Errorf("within 15 it comes at %v, want 8", got)
	}
}

func TestWhatAFaceLacksComesFromTheFallbackOrFromASCII(t *testing.T) {
	bitmap := text.NewGoXFace(basicfont.Face7x13)
	alone, helped := typeface.New(bitmap, nil, nil).At(22), typeface.New(bitmap, nil, outlines(t)).At(22)
	if !alone.Has("Az") || alone.Has("Aя") || !helped.Has("Aя") {
		t.Error("only the fallback has Cyrillic")
	}
	if got := alone.Width("…"); got != 3*7*2 {
		t.Errorf("an ellipsis is %v wide, want that of three dots at twice the size", got)
	}
}
