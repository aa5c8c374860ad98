FROM python:3.13-slim
ENV PYTHONUNBUFFERED=1
COPY . .
CMD ["python", "orders.py"]
