export const failedAt = (...times) => times.map((time) => ({ start: time, end: time, count: 1 }));

export const running = (start, count = 1) => ({ start, end: Infinity, count });

export const between = (start, end, count = 1) => ({ start, end, count });
