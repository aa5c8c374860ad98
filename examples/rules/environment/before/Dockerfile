FROM python:3.13-slim
COPY . .
# FG701: `docker logs` stays empty while the service runs.
CMD ["python", "orders.py"]
