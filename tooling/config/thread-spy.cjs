// Loaded with `node -r`, this prints whether a thread read its first part of a file. A thread that fails
// leaves its work to the main one, so nothing else shows that it ran.
process.on('worker', (worker) => {
  const post = worker.postMessage.bind(worker);
  worker.once('message', (part) => console.log(`A thread read a part: ${Boolean(part.result)}`));
  worker.postMessage = (assignment) => {
    post(assignment);
    // However slowly it starts, it gets its share.
    const { claims } = assignment;
    const middle = claims.length >> 2;
    for (let turns = 0; turns < 6000 && !claims.includes(1, middle); turns++)
      Atomics.wait(claims, middle, 0, 10);
  };
});
