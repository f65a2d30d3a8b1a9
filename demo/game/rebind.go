package game

import "github.com/yohamta/donburi"

func (g *Game) showControls(*donburi.Entry) {}
