"Calculation sheet": "計算書"
