package relax

// graph holds the promising routes of a fleet as its paths from node 0, the home. A path may end anywhere.
type graph struct {
	nodes  []node  // every arc leads to a later one
	arcs   []arc   // by the node that they lead to
	counts []int32 // by node, the rules that count a visit there, the target's first
}

// node is a stop with a memory. Its arcs and counts begin where those of the node before it end.
type node struct {
	stop               int32
	arcsEnd, countsEnd int32
}

type arc struct {
	from   int32
	cost   float64 // of the leg and the service
	weight float64
}

func (g *graph) reset() {
	g.nodes, g.arcs, g.counts = append(g.nodes[:0], node{}), g.arcs[:0], g.counts[:0]
}

// addNode adds a node with the arcs and counts that were appended since the last.
func (g *graph) addNode(stop int32) {
	g.nodes = append(g.nodes, node{stop, int32(len(g.arcs)), int32(len(g.counts))})
}

func (g *graph) into(v int) []arc { return g.arcs[g.nodes[v-1].arcsEnd:g.nodes[v].arcsEnd] }

func (g *graph) rulesAt(v int) []int32 { return g.counts[g.nodes[v-1].countsEnd:g.nodes[v].countsEnd] }

// work is that of one pass over the graph.
func (g *graph) work() int { return (len(g.arcs) + 4*len(g.nodes)) / 6 }

// earnings returns by node the prices of its rules.
func (g *graph) earnings(book *rulebook) []float64 {
	earned := make([]float64, len(g.nodes))
	for v := 1; v < len(g.nodes); v++ {
		for _, number := range g.rulesAt(v) {
			earned[v] += book.rules[number].price
		}
	}
	return earned
}
