package mtspmt

import "context"

func search(_ context.Context, m *model, _ Options) plan {
	return m.firstComeFirstServed(nil, leastTime)
}
