"""A stock Django REST Framework API on a free loopback port, which it prints. Takes a database path."""
import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="for tests only",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "django.contrib.sessions"],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework.authentication.SessionAuthentication"],
        "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 3,
    },
)
django.setup()

# These need the settings.
import django_filters
from django.contrib.auth import login
from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import include, path
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import filters, pagination, routers, serializers, viewsets

GENRES = [(name, name) for name in ("novel", "poem", "play")]


class Book(models.Model):
    title = models.CharField(max_length=40)
    genre = models.CharField(max_length=10, choices=GENRES)

    class Meta:
        app_label = "library"
        ordering = ["id"]


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = "__all__"


class BookFilter(django_filters.FilterSet):
    genre = django_filters.MultipleChoiceFilter(choices=GENRES)


class Books(viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = BookSerializer
    filter_backends = [DjangoFilterBackend, filters.OrderingFilter]
    filterset_class = BookFilter


class SizedPages(pagination.PageNumberPagination):
    page_size_query_param = "page_size"


class SizedBooks(Books):
    pagination_class = SizedPages


class Cursors(pagination.CursorPagination):
    ordering = "id"


class CursorBooks(Books):
    pagination_class = Cursors
    filter_backends = [DjangoFilterBackend]


class OffsetBooks(Books):
    pagination_class = pagination.LimitOffsetPagination


def sign_in(request):
    login(request, User.objects.get())
    return HttpResponse("<!doctype html><title>Signed in</title>")


class Server(ThreadingMixIn, WSGIServer):
    """A browser opens connections that it may never use, which would block a single thread."""


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *args):
        pass


router = routers.SimpleRouter()
router.register("books", Books)
router.register("sized-books", SizedBooks, basename="sized")
router.register("cursor-books", CursorBooks, basename="cursor")
router.register("offset-books", OffsetBooks, basename="offset")
urlpatterns = [path("sign-in/", sign_in), path("api/", include(router.urls))]

call_command("migrate", verbosity=0)
with connection.schema_editor() as editor:
    editor.create_model(Book)
User.objects.create(username="reader")
Book.objects.bulk_create(Book(title=title, genre=GENRES[index % 3][0]) for index, title in enumerate("ABCDEFG"))

server = make_server("127.0.0.1", 0, get_wsgi_application(), Server, QuietHandler)
print(server.server_port, flush=True)
server.serve_forever()
